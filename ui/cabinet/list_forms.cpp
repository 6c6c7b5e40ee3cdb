#include "ui/cabinet/list_forms.h"

#include "ui/shared/connection_form.h"
#include "ui/widgets/kit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace dam::ui {

namespace {

QGridLayout *headedGrid(const QList<Text> &headings)
{
    auto *grid = new QGridLayout;
    for (int i = 0; i < headings.size(); ++i)
        grid->addWidget(makeHeading(headings[i]), 0, i);
    return grid;
}

Text examplesIn(const ListTable &table, qsizetype index)
{
    constexpr int mostExamples = 4;
    constexpr int rowsToTry = 50;
    constexpr int longest = 40;
    QStringList examples;
    for (const ListTable::Row &listed : table.rows.mid(0, rowsToTry)) {
        const QString cell = listed.cells.value(index).left(longest);
        if (!cell.isEmpty() && !examples.contains(cell) && examples.size() < mostExamples)
            examples.append(cell);
    }
    return Text::plain(examples.join(u"  ·  "));
}

void setOrRemove(QMap<QString, QString> &said, const QString &name, const QString &value)
{
    if (value.isEmpty())
        said.remove(name);
    else
        said.insert(name, value);
}

} // namespace

ColumnForm::ColumnForm(ListChoices &choices)
    : m_choices(choices)
{
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

void ColumnForm::showTable(const ListTable &table)
{
    if (std::exchange(m_headings, table.headings) != table.headings) {
        QList<Text> meanings{Text::tr("Not used")};
        for (const auto &[field, name] : listFieldNames)
            meanings.append(titleOf(field));
        QGridLayout *grid =
            headedGrid({Text::tr("Column"), Text::tr("Meaning"), Text::tr("For example")});
        m_boxes.clear();
        for (int i = 0; i < m_headings.size(); ++i) {
            const QString heading = m_headings[i];
            if (heading.isEmpty() || m_headings.indexOf(heading) < i)
                continue;
            QComboBox *box = makeComboBox(meanings);
            nameForReaders(box, Text::plain(heading));
            connect(box, &QComboBox::activated, this,
                    [this, heading](int entry) { assign(heading, entry); });
            m_boxes.insert(i, box);
            grid->addWidget(makeLabel(Text::plain(heading.left(ModuleEntry::longestName / 2))),
                            i + 1, 0);
            grid->addWidget(box, i + 1, 1);
            grid->addWidget(makeAside(examplesIn(table, i)), i + 1, 2);
        }
        grid->setColumnStretch(2, 1);
        setWidget(widgetOf(column({grid, FreeSpace})));
    }
    std::ignore = storeIn(m_columns, table.columnsBy(m_choices));
    for (QComboBox *box : std::as_const(m_boxes))
        box->setCurrentIndex(0);
    for (const auto &[field, index] : m_columns.asKeyValueRange()) {
        if (QComboBox *box = m_boxes.value(index))
            box->setCurrentIndex(int(field) + 1);
    }
}

void ColumnForm::assign(const QString &heading, int entry)
{
    for (const auto &[field, index] : m_columns.asKeyValueRange()) {
        if (m_headings.value(index) == heading)
            m_choices.columns.insert(field, {});
    }
    if (entry > 0)
        m_choices.columns.insert(ListField(entry - 1), heading);
    emit edited();
}

ModuleForm::ModuleForm(ListChoices &choices, const Catalogue &catalogue)
    : m_choices(choices)
    , m_catalogue(catalogue)
{
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

void ModuleForm::showModules(const QStringList &names)
{
    constexpr int mostRows = 100;
    if (std::exchange(m_names, names) == names)
        return;
    QGridLayout *grid = headedGrid(
        {Text::tr("Module"), Text::tr("Model"), Text::tr("Port or host"), Text::tr("Address")});
    addRow(grid, 1, {});
    for (int i = 0; i < std::min<qsizetype>(names.size(), mostRows); ++i)
        addRow(grid, i + 2, names[i]);
    grid->setColumnStretch(1, 1);
    setWidget(widgetOf(column({grid, FreeSpace})));
}

void ModuleForm::addRow(QGridLayout *grid, int line, const QString &name)
{
    const bool isForAll = name.isEmpty();
    const Text title = isForAll ? Text::tr("All of these") : Text::plain(name);
    const Text unset = isForAll ? Text::tr("As in the list") : Text::tr("As above");
    const Model *said = nullptr;
    std::ignore = storeIn(said, m_catalogue.named(m_choices.models.value(name)));
    QComboBox *model = makeModelBox(m_catalogue, unset, said);
    model->setEnabled(m_choices.models.value(name) != ListChoices::noModel);
    QLineEdit *port = makeLineEdit(m_choices.ports.value(name), unset);
    nameForReaders(model, Text::list({title, Text::tr("Model")}));
    nameForReaders(port, Text::list({title, Text::tr("Port or host")}));
    const auto takeModel = [this, name, model] {
        QString chosen = model->currentData().toString();
        if (!model->isEnabled())
            chosen = ListChoices::noModel.toString();
        setOrRemove(m_choices.models, name, chosen);
        emit edited();
    };
    connect(model, &QComboBox::activated, this, takeModel);
    connect(port, &QLineEdit::textEdited, this, [this, name](const QString &text) {
        setOrRemove(m_choices.ports, name, text.trimmed());
        emit edited();
    });
    grid->addWidget(model, line, 1);
    grid->addWidget(port, line, 2);
    if (isForAll) {
        grid->addWidget(makeLabel(title), line, 0);
        return;
    }

    QCheckBox *isTaken = makeCheckBox(Text::plain(withAmpersands(name)), model->isEnabled());
    connect(isTaken, &QCheckBox::toggled, model, &QWidget::setEnabled);
    connect(isTaken, &QCheckBox::toggled, this, takeModel);
    QSpinBox *address =
        makeSpinBox(-1, Station::highestAddress, m_choices.addresses.value(name, -1));
    address->setSpecialValueText(Text::tr("Listed or next free").toString());
    nameForReaders(address, Text::list({title, Text::tr("Address")}));
    connect(address, &QSpinBox::valueChanged, this, [this, name](int value) {
        m_choices.addresses.remove(name);
        if (value >= 0)
            m_choices.addresses.insert(name, value);
        emit edited();
    });
    grid->addWidget(isTaken, line, 0);
    grid->addWidget(address, line, 3);
}

} // namespace dam::ui
