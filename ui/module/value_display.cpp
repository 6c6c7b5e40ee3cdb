#include "ui/module/value_display.h"

#include "catalogue/value_format.h"
#include "ui/module/point_editor.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

ValueDisplay::ValueDisplay(PlantModule &module, const Point &point)
    : m_module(module)
    , m_point(point)
    , m_value(makeHeading({}, TypeScale::Readout))
    , m_aside(makeAside())
{
    m_value->setObjectName(point.name + u".display"_s);
    m_aside->setObjectName(point.name + u".aside"_s);
    m_aside->setFont(fontOf(TypeScale::Lead));
    auto *box = new QHBoxLayout(this);
    box->setContentsMargins({});
    box->setSpacing(Spacing::usual);
    box->addWidget(m_value);
    if (!point.assumptions.isEmpty())
        box->addWidget(makePointLabel(module, point, Text::plain(u" "_s)));
    box->addWidget(m_aside, 1);
    bindToModule(this, module, [this] { refresh(); });
}

void ValueDisplay::refresh()
{
    const Point &shown = m_module.pointAtTerminals(m_point);
    const Reading reading = m_module.reading(&shown);
    const std::optional<ProcessScale> scale = m_module.entry().labelOf(m_point).scale;
    const Quantity *signal =
        reading.value && reading.range ? std::get_if<Quantity>(&*reading.value) : nullptr;
    const bool hasSpan = signal && !reading.range->isOpen;
    Text value = readoutText(shown, reading);
    Text aside;
    if (hasSpan && scale)
        aside = std::exchange(value, Text::plain(scale->readout(signal->value, *reading.range)));
    else if (hasSpan)
        aside = Text::plain(fixedNumber(reading.range->percentOf(signal->value), 1) + u" %"_s);
    if (reading.isStale())
        aside = Text::tr("Stale");
    else if (reading.isBeyondRange())
        aside = Text::tr("Beyond the range");
    else if (reading.quality == Quality::Invalid && m_module.snapshot().hasWordsReversed(shown))
        aside = Text::tr("Word order?");
    else if (reading.quality == Quality::Invalid && !reading.excuse && !m_point.isWritable())
        aside = Text::tr("Broken wire?");
    m_value->setText(value.toString());
    m_aside->setText(aside.toString());

    if (&shown != &m_point || reading.quality == Quality::Invalid)
        tint(m_value, Tone::Bad);
    else if (reading.isBeyondRange())
        tint(m_value, Tone::Warning);
    else
        tint(m_value, reading.quality == Quality::Good ? Tone::Plain : Tone::Quiet);
    if (QFont font = m_value->font(); font.strikeOut() != (reading.isStale() && reading.value)) {
        font.setStrikeOut(!font.strikeOut());
        m_value->setFont(font);
    }
}

} // namespace dam::ui
