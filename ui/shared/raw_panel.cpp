#include "ui/shared/raw_panel.h"

#include "control/raw_access.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/table_view.h"

#include "catalogue/number_format.h"
#include "ui/widgets/prompts/messages.h"
#include <QCheckBox>
#include <QPointer>
#include <QSpinBox>

namespace dam::ui {

namespace {

/// The wider forms take in the next register.
TextRow formsOf(const Block &place, const Words &words, bool isHighWordFirst)
{
    TextRow forms{{Text::plain(place.manualNumber()), Text::plain(QString::number(place.address)),
                   rawCodeText(words.first())}};
    if (holdsBits(place.table))
        return forms;
    for (const NumberFormat &format :
         {NumberFormat{Encoding::Signed}, NumberFormat{Encoding::Unsigned, 2, isHighWordFirst},
          NumberFormat{Encoding::Signed, 2, isHighWordFirst},
          NumberFormat{Encoding::Float, 2, isHighWordFirst}})
        forms.cells.append(Text::plain(format.read(words)));
    forms.cells.append(Text::plain(bitsOf(words.first())));
    return forms;
}

} // namespace

RawPanel::RawPanel(PlantModule &module)
    : m_module(module)
    , m_table(makeComboBox({titleOf(Table::Coil), titleOf(Table::DiscreteInput),
                            titleOf(Table::Holding), titleOf(Table::Input)}))
    , m_address(makeSpinBox(0, 0xFFFF, 0))
    , m_count(makeSpinBox(1, readLimit(Table::Holding), 1))
    , m_highFirst(makeCheckBox(Text::tr("High word first")))
    , m_value(makeLineEdit({}, Text::tr("42 or 0x2A")))
    , m_banner(new Banner)
    , m_rows(makeTextModel({Text::tr("Manual number"), Text::tr("Wire address"),
                            Text::tr("Raw code"), Text::tr("Signed"), Text::tr("32 bits"),
                            Text::tr("32 bits, signed"), Text::tr("Float"), Text::tr("Bits")}))
{
    m_table->setCurrentIndex(
        int(isComputerLink(module.entry().target.station.protocol) ? Table::Coil : Table::Holding));
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Table"), m_table);
    addField(form, Text::tr("Wire address"), m_address);
    addField(form, Text::tr("Count"), m_count);
    addField(form, Text::tr("Value to write"), m_value);
    QPushButton *read = makeButton(Text::tr("Read"), [this] { startReading(); });
    m_stop = makeButton(Text::tr("Stop"), [this] {
        m_watch.reset();
        refresh();
    });
    QPushButton *write = makeButton(Text::tr("Write"), [this] { writeOne(); });
    m_view = new TableView(m_rows, Text::tr("Raw code"),
                           Text::tr("Choose a table and an address, then press Read."));
    setLayout(column({form, row({read, m_stop, write, FreeSpace, m_highFirst}), m_banner, m_view}));
    bindTo(this,
           [this, read, write] {
               read->setEnabled(m_module.snapshot().presence == Presence::Online);
               write->setEnabled(acceptsWrites(m_module) && isWritable(block().table));
               refresh();
           })
        ->on(&module, &ModuleOwner::updated)
        ->on(m_table, &QComboBox::currentIndexChanged)
        ->every(150ms);
}

void RawPanel::hideEvent(QHideEvent *event)
{
    m_watch.reset();
    QWidget::hideEvent(event);
}

Block RawPanel::block() const
{
    return {Table(m_table->currentIndex()), m_address->value(),
            std::min(m_count->value(), 0x10000 - m_address->value())};
}

void RawPanel::startReading()
{
    const Target &target = m_module.snapshot().target;
    m_watchedStation = target.station;
    m_rows->setRows({});
    m_banner->clear();
    m_watch = std::make_unique<RegisterWatch>(m_module.workspace().lines.line(target.endpoint),
                                              target.station, QList{block()});
}

void RawPanel::refresh()
{
    if (m_module.snapshot().target.station != m_watchedStation || m_module.hasGivenWay()
        || m_module.snapshot().isLeftAlone())
        m_watch.reset();
    m_stop->setEnabled(m_watch != nullptr);
    QList<TextRow> rows;
    if (!m_watch) {
        rows = m_rows->rows();
        for (TextRow &stale : rows)
            stale.tone = Tone::Quiet;
        m_rows->setRows(rows);
        return;
    }
    const RegisterWatch::Outcome outcome = m_watch->outcomes().first();
    const Words words = outcome.words ? *outcome.words : Words();
    for (int i = 0; i < words.size(); ++i)
        rows.append(formsOf({outcome.block.table, outcome.block.address + i}, words.mid(i, 2),
                            m_highFirst->isChecked()));
    const bool isNew = rows.size() != m_rows->rowCount();
    m_rows->setRows(rows);
    if (!outcome.words)
        m_banner->showError(outcome.words.error());
    else if (isNew)
        m_banner->clear();
    if (isNew)
        m_view->fitColumns();
}

void RawPanel::writeOne()
{
    const Block one{block().table, block().address};
    const auto value = parseRawValue(one.table, m_value->text());
    if (!value) {
        m_banner->showError(value.error());
        return;
    }
    const Text question = Text::tr("Write %1 to %2? Nothing checks what that means to the device.")
                              .arg(*value, one.describe());
    confirm(this, question, Text::tr("Write"),
            [this, one, code = *value] { writeCode(one, code); });
}

void RawPanel::writeCode(const Block &place, quint16 code)
{
    const auto write = [place, code](ModuleClient &client) {
        return writeRaw(client, place.table, place.address, code);
    };
    m_module.perform({Text::tr("Writing a register"), write},
                     [self = QPointer(this)](const Result<> &outcome) {
                         if (self && outcome)
                             self->startReading();
                         else if (self)
                             self->m_banner->showError(outcome.error());
                     });
}

Text rawCodeText(quint32 code)
{
    return Text::plain(u"%1 (%2)"_s.arg(QString::number(code), hexNumber(code, 4)));
}

} // namespace dam::ui
