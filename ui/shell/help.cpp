#include "ui/shell/help.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/prompt.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QListWidget>
#include <QMessageBox>
#include <QSplitter>
#include <QTextBrowser>
#include <QTextTable>

namespace dam::ui {

namespace {

constexpr std::array manualPages{
    "first-connection", "window",      "commissioning",   "loops",        "safety",
    "modules",          "overview",    "plant-files",     "listening",    "checking",
    "trends",           "calibration", "troubleshooting", "command-line", "formats",
    "adding-a-model",   "upgrading"};

QString pagePath(const char *name)
{
    return u":/docs/%1%2.md"_s.arg(currentLanguage() == Language::Chinese ? u"zh/" : u"",
                                   QLatin1StringView(name));
}

QString pageTitle(const QString &path)
{
    QFile file(path);
    if (file.open(QIODevice::ReadOnly))
        return QString::fromUtf8(file.readLine()).remove(u'#').trimmed();
    return path;
}

bool pageMentions(const QString &path, const QString &words)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly)
           && QString::fromUtf8(file.readAll()).contains(words, Qt::CaseInsensitive);
}

void markMatches(QTextBrowser &browser, const QString &words)
{
    QTextCharFormat mark;
    mark.setBackground(QColor(255, 200, 0, 110));
    QList<QTextEdit::ExtraSelection> matches;
    for (QTextCursor match = browser.document()->find(words); !match.isNull();
         match = browser.document()->find(words, match))
        matches.append({match, mark});
    browser.setExtraSelections(matches);
    browser.moveCursor(QTextCursor::Start);
    browser.find(words);
}

/// Lists only the pages that mention the words, and marks them there. Enter goes to the next.
QLineEdit *makeManualSearch(QListWidget *contents, QTextBrowser *browser)
{
    QLineEdit *search = makeLineEdit({}, Text::tr("Search the manual"));
    nameForReaders(search, Text::tr("Search the manual"));
    search->setClearButtonEnabled(true);
    const auto turnPage = [contents] {
        for (int step = 1; step <= contents->count(); ++step) {
            if (const int next = (contents->currentRow() + step) % contents->count();
                !contents->isRowHidden(next)) {
                contents->setCurrentRow(next);
                return;
            }
        }
    };
    QObject::connect(search, &QLineEdit::textChanged, browser, [=](const QString &words) {
        for (int i = 0; i < contents->count(); ++i)
            contents->setRowHidden(i, !pageMentions(pagePath(manualPages.at(size_t(i))), words));
        if (contents->isRowHidden(contents->currentRow()))
            turnPage();
        markMatches(*browser, words);
    });
    QObject::connect(search, &QLineEdit::returnPressed, browser, [=] {
        if (browser->find(search->text()))
            return;
        turnPage();
        markMatches(*browser, search->text());
    });
    QObject::connect(browser, &QTextBrowser::sourceChanged, search,
                     [=] { markMatches(*browser, search->text()); });
    return search;
}

/// Markdown has no say in how a table looks, and Qt's default has double lines and no padding.
void styleTables(QTextDocument &document)
{
    for (QTextFrame *frame : document.rootFrame()->childFrames()) {
        auto *table = qobject_cast<QTextTable *>(frame);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderBrush(colourOf(Tone::Quiet));
        format.setCellPadding(5);
        format.setTopMargin(6);
        format.setBottomMargin(10);
        table->setFormat(format);
    }
}

} // namespace

void showManual(QWidget *parent)
{
    auto *window = new QSplitter(parent);
    window->setWindowFlag(Qt::Window);
    window->setAttribute(Qt::WA_DeleteOnClose);
    setTitle(window, Text::tr("Manual"));
    auto *contents = new QListWidget;
    auto *browser = new QTextBrowser;
    nameForReaders(contents, Text::tr("Contents"));
    nameForReaders(browser, Text::tr("Manual"));
    browser->document()->setDocumentMargin(14);
    contents->setSpacing(2);

    QObject::connect(contents, &QListWidget::currentRowChanged, browser, [browser](int index) {
        if (index >= 0)
            browser->setSource(QUrl(u"qrc"_s + pagePath(manualPages.at(size_t(index)))));
    });
    QObject::connect(browser, &QTextBrowser::sourceChanged, browser,
                     [browser] { styleTables(*browser->document()); });
    QLineEdit *search = makeManualSearch(contents, browser);
    window->addWidget(widgetWithoutMargins(column({search, contents})));
    window->addWidget(browser);
    onLanguage(window, [contents, search] {
        search->clear();
        const int index = std::max(contents->currentRow(), 0);
        contents->clear();
        for (const char *name : manualPages)
            contents->addItem(pageTitle(pagePath(name)));
        contents->setCurrentRow(index);
    });
    window->setStretchFactor(1, 1);
    window->setSizes({200, 800});
    resizeWithinScreen(window, {1000, 660});
    window->show();
}

void showAbout(QWidget *parent)
{
    const Text text =
        Text::joined({Text::plain(u"DAM Studio "_s + QApplication::applicationVersion()),
                      Text::tr("Finds, configures, watches and checks DAM remote I/O modules."),
                      Text::tr("It is not affiliated with the modules' maker, and has not been "
                               "tried on real modules."),
                      Text::tr("Free software under the GNU GPL, version 3 or later, with no "
                               "warranty. It uses Qt %1 and QCustomPlot.")
                          .arg(QString::fromLatin1(qVersion()))},
                     Text::plain(u"\n\n"_s));
    auto *box = new QMessageBox(QMessageBox::NoIcon, u"DAM Studio"_s, text.toString(),
                                QMessageBox::Ok, parent);
    box->setIconPixmap(QApplication::windowIcon().pixmap(64));
    openPrompt(parent, box);
}

} // namespace dam::ui
