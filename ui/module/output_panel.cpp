#include "ui/module/output_panel.h"

#include "catalogue/value_format.h"
#include "ui/listen/overheard_parts.h"
#include "ui/module/point_editor.h"
#include "ui/module/value_display.h"
#include "ui/sequence/sequence_panel.h"
#include "ui/shared/module_binding.h"

#include "ui/module/output_slider.h"
#include <QToolButton>

namespace dam::ui {

OutputPanel::OutputPanel(PlantModule &module, const Channel &channel)
    : m_module(module)
    , m_channel(channel)
    , m_value(*module.model()->point(channel, Role::Value))
    , m_slider(new OutputSlider)
    , m_controls{m_slider}
{
    setObjectName(channel.name);
    m_status->setObjectName(channel.name + u".status"_s);
    m_readback->setObjectName(channel.name + u".readback"_s);
    for (QLabel *label : {m_status, m_readback}) {
        label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        label->setFont(fontOf(TypeScale::Caption));
        letShrink(label);
    }
    QVBoxLayout *states = column({m_status, m_readback});
    states->setSpacing(0);
    QHBoxLayout *values = row({new ValueDisplay(module, m_value), states});
    values->setStretch(0, 3);
    values->setStretch(1, 2);
    setLayout(row({makeCard({}, column({makeHeadingRow(), values, makeSliderRow(), makePresetRow(),
                                        makeSettingRow()}))}));
    layout()->setContentsMargins({});
    bindToModule(this, module, [this] { refresh(); });
}

QLayout *OutputPanel::makeHeadingRow()
{
    QToolButton *sequence =
        makeIconButton(u"sequence"_s, Text::tr("Run a sequence on %1").arg(m_channel.title),
                       [this] { showSequence(m_module, m_channel); });
    bindToModule(sequence, m_module, [this, sequence] {
        const bool canStart = acceptsWrites(m_module, m_value) && m_module.reading(&m_value).range;
        sequence->setEnabled(canStart || JobPanel::named(m_module, m_channel.name));
    });
    QHBoxLayout *heading = row({makeChannelHeading(m_module, m_channel, TypeScale::Title),
                                makeAgeLabel(m_module, &m_value), sequence});
    heading->setStretch(0, 1);
    return heading;
}

QLayout *OutputPanel::makeSliderRow()
{
    nameForReaders(m_slider, Text::tr("%1, percent of span").arg(m_channel.title));
    // Unlike valueChanged(), this comes only from the user.
    connect(m_slider, &QSlider::actionTriggered, this, [this] {
        writePercent(double(m_slider->sliderPosition()) / OutputSlider::stepsPerPercent);
    });
    connect(m_slider, &QSlider::sliderPressed, this, [this] { m_module.beginSeries(m_value); });
    connect(m_slider, &QSlider::sliderReleased, this, [this] { m_module.endSeries(m_value); });
    for (QLabel *end : {m_low, m_high})
        end->setForegroundRole(QPalette::PlaceholderText);
    return row({m_low, m_slider, m_high});
}

QLayout *OutputPanel::makePresetRow()
{
    QHBoxLayout *presets = row({});
    for (const int percent : {0, 25, 50, 75, 100}) {
        auto *button = new QToolButton;
        button->setText(QString::number(percent) + u" %"_s);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        nameForReaders(button, Text::tr("Set %1 to %2 %").arg(m_channel.title, percent));
        connect(button, &QToolButton::clicked, this, [this, percent] { writePercent(percent); });
        presets->addWidget(button, 2);
        m_controls.append(button);
    }
    auto *editor = new PointEditor(m_module, m_value);
    editor->setFixedWidth(fontMetrics().horizontalAdvance(u"-00.000 mA …"_s) + Spacing::wide);
    presets->addWidget(editor);
    return presets;
}

QLayout *OutputPanel::makeSettingRow()
{
    QHBoxLayout *settings = row({});
    for (const Role role : {Role::Range, Role::Rate}) {
        const Point *point = m_module.model()->point(m_channel, role);
        if (!point || point->channel != m_channel.index)
            continue;
        settings->addWidget(makePointLabel(m_module, *point));
        settings->addWidget(new PointEditor(m_module, *point), 1);
    }
    return settings;
}

void OutputPanel::writePercent(double percent)
{
    requestWrite(this, m_module, {{m_value.name, shortNumber(percent) + u'%'}});
}

const Point *OutputPanel::safePoint() const
{
    const Point *safe = m_module.model()->point(m_channel, Role::Safe);
    return safe ? safe : m_module.model()->point(m_channel, Role::PowerOn);
}

std::pair<Text, Tone> OutputPanel::status() const
{
    if (m_module.pendingValue(m_value))
        return {Text::tr("Writing…"), Tone::Warning};
    if (const Point *fallback = m_module.snapshot().fallbackInForce(m_channel))
        return {Text::tr("%1 in force").arg(fallback->label), Tone::Bad};
    if (m_module.snapshot().isLocked(m_value))
        return {Text::tr("Locked until it is confirmed"), Tone::Warning};
    const Point *safe = safePoint();
    if (!m_module.reading(safe).number())
        return {};
    return {Text::plain(u"▼ %1  %2"_s).arg(safe->label, readoutText(*safe, m_module.reading(safe))),
            Tone::Warning};
}

Text OutputPanel::readbackText() const
{
    const Point *readback = m_module.model()->point(m_channel, Role::Readback);
    if (!readback)
        return Text::tr("Stored setpoint, not measured");
    Reading reading = m_module.reading(readback);
    if (reading.isStale())
        reading = {};
    return Text::plain(u"▲ %1  %2"_s).arg(readback->label, readoutText(*readback, reading));
}

void OutputPanel::refreshScale()
{
    const auto percentOf = [this](const Point *point) -> std::optional<double> {
        const Reading reading = m_module.reading(point);
        const std::optional<double> number = reading.number();
        if (!number || !reading.range)
            return std::nullopt;
        return reading.range->percentOf(*number);
    };
    m_slider->setMarks(
        {percentOf(m_module.model()->point(m_channel, Role::Readback)), percentOf(safePoint())});
    const Range *range = m_module.reading(&m_value).range;
    m_low->setText(range ? shortNumber(range->low) : QString());
    m_high->setText(range ? Quantity{range->high, range->unit}.toString() : QString());
}

void OutputPanel::refresh()
{
    const auto [text, tone] = status();
    m_status->setText(text.toString());
    tint(m_status, tone);
    m_readback->setText(readbackText().toString());
    tint(m_readback,
         m_module.model()->point(m_channel, Role::Readback) ? Tone::Plain : Tone::Quiet);
    refreshScale();

    const Reading reading = m_module.reading(&m_value);
    for (QWidget *control : std::as_const(m_controls))
        control->setEnabled(acceptsWrites(m_module, m_value) && reading.range);
    if (reading.value && !m_slider->isSliderDown() && !m_module.pendingValue(m_value))
        m_slider->setValue(qRound(reading.range->percentOf(std::get<Quantity>(*reading.value).value)
                                  * OutputSlider::stepsPerPercent));
}

} // namespace dam::ui
