#include "ui/module/output_panel.h"

#include "catalogue/value_format.h"
#include "ui/listen/overheard_parts.h"
#include "ui/module/point_editor.h"
#include "ui/module/value_display.h"
#include "ui/sequence/sequence_dialog.h"
#include "ui/shared/module_binding.h"

#include <QKeyEvent>
#include <QSlider>
#include <QToolButton>

namespace dam::ui {

namespace {

constexpr int sliderStepsPerPercent = 10;

/// One stray key must not throw a valve to its end.
class OutputSlider final : public QSlider
{
public:
    OutputSlider()
        : QSlider(Qt::Horizontal)
    {
    }

protected:
    void keyPressEvent(QKeyEvent *event) override
    {
        if (event->key() != Qt::Key_Home && event->key() != Qt::Key_End)
            QSlider::keyPressEvent(event);
    }
};

} // namespace

OutputPanel::OutputPanel(PlantModule &module, const Channel &channel)
    : m_module(module)
    , m_channel(channel)
    , m_value(*module.model()->point(channel, Role::Value))
    , m_status(makeLabel())
    , m_slider(new OutputSlider)
{
    setObjectName(channel.name);
    auto *sequence = new QToolButton;
    sequence->setIcon(iconNamed(u"sequence"_s));
    nameForReaders(sequence, Text::tr("Run a sequence on %1").arg(channel.title));
    onLanguage(sequence, [sequence] { sequence->setToolTip(Text::tr("Sequence…").toString()); });
    connect(sequence, &QToolButton::clicked, this,
            [this] { showSequence(this, m_module, m_channel); });
    m_controls = {m_slider};
    bindToModule(sequence, module, [this, sequence] {
        const bool canStart = acceptsWrites(m_module, m_value) && m_module.reading(&m_value).range;
        sequence->setEnabled(canStart || JobWindow::named(m_module, m_channel.name));
    });
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    const Model &model = *module.model();
    QHBoxLayout *heading =
        row({makeChannelHeading(module, channel), makeAgeLabel(module, &m_value), sequence});
    heading->setStretch(0, 1);
    QVBoxLayout *content = column({widgetWithoutMargins(heading), new ValueDisplay(module, m_value),
                                   m_status, makeSlider(), makePresets()});
    QFormLayout *settings = makeForm();
    addPoint(settings, module, model.point(channel, Role::Range));
    if (const Point *rate = model.point(channel, Role::Rate);
        rate && rate->channel == channel.index)
        addPoint(settings, module, rate);
    content->addLayout(settings);
    setLayout(row({makeCard({}, content)}));
    layout()->setContentsMargins({});
    bindToModule(this, module, [this] { refresh(); });
}

QLayout *OutputPanel::makeSlider()
{
    m_slider->setRange(0, 100 * sliderStepsPerPercent);
    m_slider->setSingleStep(sliderStepsPerPercent);
    m_slider->setPageStep(5 * sliderStepsPerPercent);
    guardFromWheel(m_slider);
    nameForReaders(m_slider, Text::tr("%1, percent of span").arg(m_channel.title));
    // Unlike valueChanged(), this comes only from the user.
    connect(m_slider, &QSlider::actionTriggered, this,
            [this] { writePercent(double(m_slider->sliderPosition()) / sliderStepsPerPercent); });
    connect(m_slider, &QSlider::sliderPressed, this, [this] { m_module.beginSeries(m_value); });
    connect(m_slider, &QSlider::sliderReleased, this, [this] { m_module.endSeries(m_value); });

    auto *editor = new PointEditor(m_module, m_value);
    editor->setFixedWidth(fontMetrics().horizontalAdvance(u"-00.000 mA …"_s) + 10);
    return row({m_slider, editor});
}

QLayout *OutputPanel::makePresets()
{
    QHBoxLayout *presets = row({});
    presets->setSpacing(2);
    for (const int percent : {0, 25, 50, 75, 100}) {
        auto *button = new QToolButton;
        button->setText(QString::number(percent) + u'%');
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        nameForReaders(button, Text::tr("Set %1 to %2 %").arg(m_channel.title, percent));
        connect(button, &QToolButton::clicked, this, [this, percent] { writePercent(percent); });
        presets->addWidget(button);
        m_controls.append(button);
    }
    return presets;
}

void OutputPanel::writePercent(double percent)
{
    requestWrite(this, m_module, {{m_value.name, shortNumber(percent) + u'%'}});
}

std::pair<Text, Tone> OutputPanel::status() const
{
    if (m_module.pendingValue(m_value))
        return {Text::tr("Writing…"), Tone::Warning};
    if (const Point *fallback = m_module.snapshot().fallbackInForce(m_channel))
        return {Text::tr("%1 in force: %2")
                    .arg(fallback->label, displayText(*fallback, m_module.reading(fallback))),
                Tone::Bad};

    if (m_module.snapshot().isLocked(m_value))
        return {Text::tr("Locked until it is confirmed"), Tone::Warning};
    const Point *readback = m_module.model()->point(m_channel, Role::Readback);
    if (!readback)
        return {Text::tr("Stored setpoint, not measured"), Tone::Quiet};
    const Reading reading = m_module.reading(readback);
    return {
        Text::plain(u"%1  %2"_s)
            .arg(readback->label, displayText(*readback, reading.isStale() ? Reading() : reading)),
        Tone::Plain};
}

void OutputPanel::refresh()
{
    const auto [text, tone] = status();
    m_status->setText(text.toString());
    tint(m_status, tone);
    const Reading reading = m_module.reading(&m_value);
    for (QWidget *control : std::as_const(m_controls))
        control->setEnabled(acceptsWrites(m_module, m_value) && reading.range);
    if (reading.value && !m_slider->isSliderDown() && !m_module.pendingValue(m_value))
        m_slider->setValue(qRound(reading.range->percentOf(std::get<Quantity>(*reading.value).value)
                                  * sliderStepsPerPercent));
}

} // namespace dam::ui
