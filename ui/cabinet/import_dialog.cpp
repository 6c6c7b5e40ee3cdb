#include "ui/cabinet/import_dialog.h"

#include "ui/cabinet/list_forms.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>

namespace dam::ui {

namespace {

Text cellOfChange(const EntryChange &change, int index)
{
    return QList{Text::plain(change.module), change.title, change.from, change.to}[index];
}

Text cellOfLeftOut(const LeftOutRow &leftOut, int index)
{
    return index == 0 ? Text::plain(QString::number(leftOut.line)) : leftOut.reason;
}

Text summaryOfImport(const ListImport &import)
{
    constexpr int mostNotes = 6;
    QList<Text> sentences{Text::tr("New modules: %1. Changes: %2. Rows left out: %3.")
                              .arg(import.entries.size() - import.before.size(),
                                   import.changes.size(), import.leftOut.size())};
    if (!import.unusedColumns.isEmpty())
        sentences.append(Text::tr("Unused columns: %1.").arg(import.unusedColumns.join(u", ")));
    return Text::sentences(sentences + import.notes.mid(0, mostNotes));
}

} // namespace

ImportDialog::ImportDialog(QWidget *parent, Session &session, QByteArray bytes, ListTable table,
                           ListChoices choices)
    : QDialog(parent->window())
    , m_session(session)
    , m_bytes(std::move(bytes))
    , m_table(std::move(table))
    , m_choices(std::move(choices))
    , m_questions(makeForm())
    , m_tabs(new QTabWidget)
    , m_changes(new ListModel<EntryChange>(
          {Text::tr("Module"), Text::tr("Setting"), Text::tr("Now"), Text::tr("New value")},
          cellOfChange))
    , m_changeView(new TableView(m_changes, Text::tr("Changes"), {}))
    , m_leftOut(new ListModel<LeftOutRow>({Text::tr("Row"), Text::tr("Reason")}, cellOfLeftOut))
    , m_leftOutView(new TableView(m_leftOut, Text::tr("Left out"), Text::tr("No row is left out.")))
    , m_columns(new ColumnForm(m_choices))
    , m_modules(new ModuleForm(m_choices, session.workspace.catalogue))
    , m_banner(new Banner)
    , m_accept(makeButton(Text::tr("Import"), [this] { accept(); }))
{
    setTitle(this, Text::tr("I/O list"));
    m_questions->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    m_tabs->setDocumentMode(true);
    nameForReaders(m_tabs->tabBar(), Text::tr("I/O list"));
    addTab(m_tabs, m_changeView, Text::tr("Changes"));
    addTab(m_tabs, m_columns, Text::tr("Columns"));
    addTab(m_tabs, m_modules, Text::tr("New modules"));
    addTab(m_tabs, m_leftOutView, Text::tr("Left out"));
    QVBoxLayout *content =
        column({m_questions, m_tabs, m_banner,
                row({makeHint(Text::tr("Nothing is written to the modules.")), FreeSpace, m_accept,
                     makeButton(Text::tr("Cancel"), [this] { reject(); })})});
    content->setStretch(1, 1);
    setLayout(content);
    resizeWithinScreen(this, {940, 640});

    m_typing.setSingleShot(true);
    m_typing.setInterval(200ms);
    m_typing.callOnTimeout(this, &ImportDialog::replan);
    connect(m_columns, &ColumnForm::edited, &m_typing, qOverload<>(&QTimer::start));
    connect(m_modules, &ModuleForm::edited, &m_typing, qOverload<>(&QTimer::start));
    if (m_table.sheets.size() > 1)
        askForSheet();
    replan();
    if (!m_import)
        m_tabs->setCurrentWidget(m_columns);
    else if (!m_import->open.models.isEmpty() || !m_import->open.ports.isEmpty())
        m_tabs->setCurrentWidget(m_modules);
}

void ImportDialog::askForSheet()
{
    QComboBox *box = makeComboBox();
    box->addItems(m_table.sheets);
    box->setCurrentIndex(
        m_table.likelySheets.size() > 1 ? -1 : int(m_table.sheets.indexOf(m_table.sheet)));
    connect(box, &QComboBox::activated, this, [this, box] { readSheet(box->currentText()); });
    addField(m_questions, Text::tr("Sheet"), box);
}

void ImportDialog::askForFirstChannel()
{
    m_firstChannel = makeComboBox({Text::tr("From 0, as on the terminals"), Text::tr("From 1")});
    m_firstChannel->setCurrentIndex(m_choices.firstChannel.value_or(-1));
    connect(m_firstChannel, &QComboBox::activated, this, [this](int first) {
        m_choices.firstChannel = first;
        replan();
    });
    addField(m_questions, Text::tr("Channels count"), m_firstChannel);
}

void ImportDialog::askForMeaningOf(const QString &word)
{
    const QString keep = Text::tr("Leave as it is").toString();
    QComboBox *box = makeComboBox();
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setMinimumContentsLength(30);
    box->addItems({u"0 %"_s, u"100 %"_s, keep});
    box->lineEdit()->setPlaceholderText(
        Text::tr("A share of the signal, or such as 4 mA").toString());
    const QString known = m_choices.failValues.value(word);
    box->setCurrentText(known == ListChoices::keep ? keep : known);
    connect(box, &QComboBox::currentTextChanged, this, [this, word, keep](const QString &text) {
        m_choices.failValues.insert(word,
                                    text == keep ? ListChoices::keep.toString() : text.trimmed());
        m_typing.start();
    });
    addField(m_questions, Text::tr("%1 means").arg(word), box);
    m_meanings.insert(word, box);
}

void ImportDialog::readSheet(const QString &name)
{
    ListChoices choices = m_choices;
    choices.sheet = name;
    choices.columns.clear();
    if (const auto read = storeIn(m_table, ListTable::read(m_bytes, choices)); !read) {
        m_import.reset();
        m_accept->setEnabled(false);
        m_banner->showError(read.error());
        return;
    }
    m_choices = choices;
    replan();
}

void ImportDialog::replan()
{
    m_typing.stop();
    Plant &plant = m_session.plant;
    const auto import = planImport(m_table, m_choices, plant.entries(),
                                   m_session.workspace.catalogue, plant.file().mappedPorts());
    const Result<> settled = import ? import->checkSettled() : import.error();
    m_import.reset();
    if (import)
        m_import = *import;
    m_columns->showTable(m_table);
    showImport(m_import.value_or(ListImport()));

    m_accept->setEnabled(bool(settled));
    m_changeView->setEmptyText(settled ? Text::tr("The list changes nothing.") : Text());
    if (!settled)
        m_banner->showMessage(import ? Tone::Notice : Tone::Bad, settled.error().text());
    else if (import->notes.isEmpty() && import->leftOut.isEmpty())
        m_banner->showMessage(Tone::Good, summaryOfImport(*import));
    else
        m_banner->showMessage(Tone::Warning, summaryOfImport(*import));
}

void ImportDialog::showImport(const ListImport &import)
{
    constexpr int mostWords = 8;
    if (!m_firstChannel && (import.all.firstChannel || m_choices.firstChannel))
        askForFirstChannel();
    // After a fault, what was asked stays, so that it can be corrected.
    if (m_import) {
        for (const auto &[word, box] : m_meanings.asKeyValueRange())
            m_questions->setRowVisible(box, import.all.failWords.contains(word));
        m_modules->showModules(import.incompleteModules);
    }
    for (const QString &word : import.all.failWords.mid(0, mostWords)) {
        if (!m_meanings.contains(word))
            askForMeaningOf(word);
    }
    m_tabs->setTabVisible(m_tabs->indexOf(m_modules), m_modules->widget() != nullptr);
    m_changes->setRows(import.changes);
    m_leftOut->setRows(import.leftOut);
    m_changeView->fitColumns();
    m_leftOutView->fitColumns();
}

void ImportDialog::accept()
{
    // Only what has been shown is taken.
    if (m_typing.isActive() || !m_import) {
        replan();
        return;
    }
    if (const auto applied = applyImport(m_session.plant, *m_import); !applied) {
        replan();
        m_banner->showError(applied.error());
        return;
    }
    m_hasAddedModules = m_import->entries.size() > m_import->before.size();
    QDialog::accept();
}

} // namespace dam::ui
