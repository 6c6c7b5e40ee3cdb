#include "ui/widgets/prompts/file_prompts.h"

#include "base/files.h"
#include "ui/widgets/prompts/messages.h"

#include <QAbstractItemView>
#include <QFileDialog>
#include <QFileInfo>
#include <QRegularExpression>
#include <QShortcut>

namespace dam::ui {

namespace {

QString &documentFolder()
{
    static QString folder;
    return folder;
}

QString filterFor(const Text &name, const QString &suffix)
{
    return u"%1 (*.%2)"_s.arg(name.toString(), suffix);
}

void offerEachTableFormat(QFileDialog *dialog, const QString &usualSuffix)
{
    const QString workbooks = filterFor(Text::tr("Excel workbook"), u"xlsx"_s);
    QStringList filters{filterFor(csvFiles().name, csvFiles().suffix), workbooks};
    if (usualSuffix != csvFiles().suffix)
        std::ranges::reverse(filters);
    dialog->setNameFilters(filters);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [=](const QString &filter) {
        dialog->setDefaultSuffix(filter == workbooks ? u"xlsx"_s : csvFiles().suffix);
    });
}

/// Where the system has no file dialog, Qt's own stands in. That one runs a nested event loop for
/// each of its messages and menus, so this class asks in its place, or does without.
class FileDialog final : public QFileDialog
{
public:
    FileDialog(QWidget *parent, const FileKind &kind)
        : QFileDialog(parent, kind.name.toString(), documentFolder())
    {
        setNameFilters(
            {filterFor(kind.name, kind.isTable ? kind.suffix + u" *.xlsx"_s : kind.suffix),
             Text::tr("All files").toString() + u" (*)"_s});
    }

    QString path() const { return selectedFiles().value(0); }

    void accept() override
    {
        const QFileInfo file(path());
        const bool qtWouldAsk = isDrawnByQt() && !file.isDir();
        if (qtWouldAsk && acceptMode() == AcceptOpen && !file.exists()) {
            showError(this, {Error::BadInput, Text::tr("There is no file %1.").arg(file.fileName()),
                             Text::tr("Check the name and the folder.")});
        } else if (qtWouldAsk && acceptMode() == AcceptSave && file.exists()) {
            setOption(DontConfirmOverwrite);
            confirm(this, Text::tr("%1 exists already. Overwrite it?").arg(file.fileName()),
                    Text::tr("Overwrite"), [this] { QFileDialog::accept(); });
        } else {
            QFileDialog::accept();
        }
    }

protected:
    void showEvent(QShowEvent *event) override
    {
        for (QAbstractItemView *view : findChildren<QAbstractItemView *>())
            view->setContextMenuPolicy(Qt::PreventContextMenu);
        for (QShortcut *shortcut : findChildren<QShortcut *>()) {
            if (shortcut->key() == QKeySequence(QKeySequence::Delete))
                shortcut->setEnabled(false);
        }
        QFileDialog::showEvent(event);
    }

private:
    // Behind the system's dialog, this one is never on the screen.
    bool isDrawnByQt() const { return isVisible() && !testAttribute(Qt::WA_DontShowOnScreen); }
};

void openFileDialog(const PromptContext &context, FileDialog *dialog, const PathHandler &then)
{
    openPrompt(context, dialog, [dialog, then] {
        if (dialog->result() == QDialog::Accepted && !dialog->path().isEmpty())
            then(dialog->path());
    });
}

} // namespace

FileKind csvFiles()
{
    return {Text::tr("CSV file"), u"csv"_s};
}

FileKind tableFiles()
{
    return {Text::tr("Workbook or CSV file"), u"csv"_s, true};
}

FileKind pdfFiles()
{
    return {Text::tr("PDF file"), u"pdf"_s};
}

FileKind textFiles()
{
    return {Text::tr("Text file"), u"txt"_s};
}

void setDocumentFolder(const QString &folder)
{
    documentFolder() = folder;
}

void askFileToOpen(const PromptContext &context, const FileKind &kind, const PathHandler &then)
{
    auto *dialog = new FileDialog(context.window(), kind);
    dialog->setFileMode(QFileDialog::ExistingFile);
    openFileDialog(context, dialog, then);
}

void askFileToSave(const PromptContext &context, const FileKind &kind, const QString &suggestion,
                   const PathHandler &then)
{
    static const QRegularExpression forbidden(uR"([<>:"/\\|?*])"_s);
    auto *dialog = new FileDialog(context.window(), kind);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setFileMode(QFileDialog::AnyFile);
    if (kind.isTable)
        offerEachTableFormat(dialog, kind.suffix);
    dialog->setDefaultSuffix(kind.suffix);
    dialog->selectFile(QString(suggestion).replace(forbidden, u"_"_s) + u'.' + kind.suffix);
    openFileDialog(context, dialog, then);
}

void saveAs(const PromptContext &context, const FileKind &kind, const QString &suggestion,
            const std::function<QByteArray()> &content)
{
    askFileToSave(context, kind, suggestion, [context, content](const QString &path) {
        succeeded(context, saveFile(path, content()));
    });
}

} // namespace dam::ui
