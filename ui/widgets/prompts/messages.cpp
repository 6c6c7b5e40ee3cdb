#include "ui/widgets/prompts/messages.h"

#include "ui/widgets/kit.h"

#include <QMessageBox>

namespace dam::ui {

namespace {

QMessageBox *makeMessageBox(const PromptContext &context, QMessageBox::Icon icon,
                            const QString &text, QMessageBox::StandardButton button)
{
    auto *box = new QMessageBox(icon, u"DAM Studio"_s, {}, button, context.window());
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

} // namespace

void confirm(const PromptContext &context, const Text &question, const Text &action,
             const Continuation &then)
{
    confirmWithOption(context, question, action, {}, [then](bool) { then(); });
}

void confirmWarning(const PromptContext &context, const Text &warning, const Text &action,
                    const Continuation &then)
{
    if (warning.isEmpty())
        then();
    else
        confirm(context, warning, action, then);
}

void confirmWithOption(const PromptContext &context, const Text &question, const Text &action,
                       const Text &option, const std::function<void(bool)> &then)
{
    QMessageBox *box =
        makeMessageBox(context, QMessageBox::Warning, question.toString(), QMessageBox::Cancel);
    const QPushButton *yes = box->addButton(action.toString(), QMessageBox::AcceptRole);
    box->setDefaultButton(QMessageBox::Cancel);
    if (!option.isEmpty())
        box->setCheckBox(makeCheckBox(option));
    openPrompt(context, box, [box, yes, then] {
        if (box->clickedButton() == yes)
            then(box->checkBox() && box->checkBox()->isChecked());
    });
}

void confirmContent(const PromptContext &context, QLayout *content, const Text &action,
                    const Continuation &then)
{
    auto *dialog = new QDialog(context.window());
    dialog->setWindowTitle(u"DAM Studio"_s);
    QPushButton *yes = makeButton(action, [dialog] { dialog->accept(); });
    QPushButton *cancel = makeButton(Text::tr("Cancel"), [dialog] { dialog->reject(); });
    dialog->setLayout(column({content, row({FreeSpace, yes, cancel})}));
    cancel->setDefault(true);
    openPrompt(context, dialog, [dialog, then] {
        if (dialog->result() == QDialog::Accepted)
            then();
    });
}

void showError(const PromptContext &context, const Error &error, const Continuation &then)
{
    showErrors(context, {error}, then);
}

void showErrors(const PromptContext &context, const QList<Error> &errors, const Continuation &then)
{
    if (errors.isEmpty()) {
        if (then)
            then();
        return;
    }
    QStringList paragraphs;
    for (const Error &error : errors)
        paragraphs << error.cause.toString() << error.remedy.toString();
    paragraphs.removeAll(QString());
    QMessageBox *box =
        makeMessageBox(context, QMessageBox::Critical, paragraphs.join(u"\n\n"), QMessageBox::Ok);
    openPrompt(context, box, then);
}

bool succeeded(const PromptContext &context, const Result<> &outcome)
{
    if (!outcome && !outcome.failedWith(Error::Cancelled))
        showError(context, outcome.error());
    return bool(outcome);
}

} // namespace dam::ui
