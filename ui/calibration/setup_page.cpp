#include "ui/calibration/setup_page.h"

#include "catalogue/value_parser.h"
#include "ui/calibration/reference_card.h"
#include "ui/shared/module_binding.h"
#include "ui/wiring/circuit_view.h"

#include <QMetaProperty>
#include <QSpinBox>

namespace dam::ui {

namespace {

// A box's text follows the language, and its index does not.
const char *contentPropertyOf(const QWidget *field)
{
    if (qobject_cast<const QComboBox *>(field))
        return "currentIndex";
    return field->metaObject()->userProperty().name();
}

} // namespace

SetupPage::SetupPage(Session &session, PlantModule &module)
    : m_session(session)
    , m_module(module)
    , m_channels(channelsToCalibrate(*module.model()))
    , m_reference(new ReferenceCard(session, module))
{
    QWidget *left = widgetWithoutMargins(column({makeUnitCard(), makeRunCard(), makeWiringCard()}));
    QWidget *right = widgetWithoutMargins(
        column({makeCard(Text::tr("Reference"), column({m_reference})), makeRecordCard()}));
    QHBoxLayout *halves = row({left, right});
    halves->setStretch(0, 1);
    halves->setStretch(1, 1);
    setLayout(halves);
    recall();
    connect(m_serial, &QLineEdit::textChanged, this, &SetupPage::serialNumberChanged);
}

QWidget *SetupPage::makeUnitCard()
{
    m_stage->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QFormLayout *form = makeForm();
    addField(form, labelOf(&Particulars::serialNumber), m_serial);
    addField(form, Text::tr("Stage"), m_stage);
    return makeCard(Text::tr("This module"), form);
}

QWidget *SetupPage::makeRunCard()
{
    QList<Text> titles;
    for (const Channel *channel : std::as_const(m_channels))
        titles.append(titleOf(*channel, m_module.entry().labels));
    if (titles.size() > 1)
        titles.append(Text::tr("All channels"));
    m_channel = makeComboBox(titles);
    if (const double accuracy = m_channels.first()->accuracy; accuracy > 0)
        m_tolerance->setText(shortNumber(accuracy));
    m_rule->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);

    QFormLayout *form = makeForm();
    addField(form, Text::tr("Channel"), m_channel);
    addField(form, Text::tr("Points (%)"), m_levels);
    form->addRow(makeLabel(), m_down);
    addField(form, Text::tr("Settling"), m_settling);
    addField(form, Text::tr("Readings a point"), m_samples);
    addField(form, Text::tr("Tolerance (%)"), m_tolerance);
    addField(form, Text::tr("Decision rule"), m_rule);
    const Text hint = m_channels.first()->isOutput()
                          ? Text::tr("Percentages are of span. The time that the output's rate "
                                     "needs is added to the settling.")
                          : Text::tr("Percentages are of span. An input is tested %1 % inside its "
                                     "ends, where it would clip.")
                                .arg(shortNumber(Procedure::inputMargin));
    return makeCard(Text::tr("Run"), column({form, makeHint(hint)}));
}

QWidget *SetupPage::makeRecordCard()
{
    constexpr std::array wanted{&Particulars::laboratory, &Particulars::customer,
                                &Particulars::conditions, &Particulars::technician,
                                &Particulars::approver};
    QFormLayout *form = makeForm();
    for (const Particulars::Field &field : Particulars::texts()) {
        if (std::ranges::count(wanted, field.second) == 0)
            continue;
        QLineEdit *edit =
            makeLineEdit(m_session.preferences.rememberedText(QLatin1StringView(field.first)));
        addField(form, labelOf(field.second), edit);
        m_particulars.append({field, edit});
    }
    return makeCard(Text::tr("For the record"), form);
}

QWidget *SetupPage::makeWiringCard()
{
    auto *circuit = new CircuitView;
    const auto showFirstChannel = [this, circuit] {
        const Channel *channel = m_channels.value(m_channel->currentIndex(), m_channels.first());
        const Range *range = m_module.snapshot().rangeOf(*channel);
        circuit->setCircuit(range ? hookUpOf(*channel, *range) : Circuit());
        m_reference->showFor(*channel, range);
    };
    bindToModule(circuit, m_module, showFirstChannel);
    connect(m_channel, &QComboBox::currentIndexChanged, circuit, showFirstChannel);
    return makeCard(Text::tr("Wiring"), column({circuit}));
}

void SetupPage::offerSerialNumber(const QString &serial)
{
    m_serial->setText(serial);
    // What a module says of itself cannot be overruled.
    m_serial->setReadOnly(!serial.isEmpty()
                          && serial
                                 == m_module.snapshot().identity.value_or(Identity()).serialNumber);
    m_serial->selectAll();
    m_serial->setFocus();
}

void SetupPage::setEarlierRecords(const QList<Record> &records)
{
    m_earlier = records;
    m_earlier.removeIf([](const Record &record) {
        return !record.voidReason.isEmpty() || !record.asFoundNumber.isEmpty();
    });
    std::ranges::reverse(m_earlier);
    while (m_stage->count() > 1)
        m_stage->removeItem(1);
    for (const Record &record : std::as_const(m_earlier))
        m_stage->addItem(Text::tr("As left, after %1").arg(record.number).toString());
}

Result<Procedure> SetupPage::procedure() const
{
    constexpr double longestSettling = 3600;
    const double settling = parseQuantity(m_settling->text(), Unit::Second).value_or(-1);
    if (settling < 0 || settling > longestSettling)
        return Error{
            Error::BadInput,
            Text::tr("“%1” is not a value for %2.").arg(m_settling->text(), Text::tr("Settling")),
            Text::tr("Give a time from %1 s to %2 s.").arg(0, qint64(longestSettling))};

    Procedure procedure{.channels = m_channels,
                        .goesBackDown = m_down->isChecked(),
                        .settling = toDuration(Seconds(settling)),
                        .samples = m_samples->value(),
                        .tolerance =
                            parseNumber(m_tolerance->text().remove(u'%').remove(u'±')).value_or(0)};
    if (m_channel->currentIndex() < m_channels.size())
        procedure.channels = {m_channels[m_channel->currentIndex()]};
    if (m_rule->currentIndex() > 0)
        procedure.rule = Rule(m_rule->currentIndex() - 1);
    procedure.particulars.serialNumber = serialNumber();
    for (const auto &[field, edit] : m_particulars)
        procedure.particulars.*field.second = edit->text().trimmed();
    if (m_stage->currentIndex() > 0)
        procedure.asFound = m_earlier[m_stage->currentIndex() - 1];

    for (const Result<> &read : {storeIn(procedure.levels, parseLevels(m_levels->text())),
                                 m_reference->applyTo(procedure), procedure.check()}) {
        if (!read)
            return read.error();
    }
    return procedure;
}

QMap<QString, QWidget *> SetupPage::modelFields() const
{
    return {{u"channel"_s, m_channel},   {u"points"_s, m_levels},   {u"down"_s, m_down},
            {u"settling"_s, m_settling}, {u"samples"_s, m_samples}, {u"tolerance"_s, m_tolerance},
            {u"rule"_s, m_rule}};
}

QString SetupPage::modelKey(const QString &field) const
{
    return m_module.model()->name + u'/' + field;
}

void SetupPage::recall()
{
    const QMap<QString, QWidget *> fields = modelFields();
    for (const auto &[key, field] : fields.asKeyValueRange()) {
        if (const QString content = m_session.preferences.rememberedText(modelKey(key));
            !content.isEmpty())
            field->setProperty(contentPropertyOf(field), content);
    }
    if (m_channel->currentIndex() < 0) // the model's file has changed
        m_channel->setCurrentIndex(0);
    m_reference->choose(m_session.preferences.rememberedText(modelKey(u"reference"_s)));
}

void SetupPage::remember() const
{
    Preferences &preferences = m_session.preferences;
    for (const auto &[field, edit] : m_particulars)
        preferences.rememberText(QLatin1StringView(field.first), edit->text());
    const QMap<QString, QWidget *> fields = modelFields();
    for (const auto &[key, field] : fields.asKeyValueRange())
        preferences.rememberText(modelKey(key),
                                 field->property(contentPropertyOf(field)).toString());
    preferences.rememberText(modelKey(u"reference"_s), m_reference->chosenName());
}

} // namespace dam::ui
