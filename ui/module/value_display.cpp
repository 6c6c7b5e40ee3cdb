#include "ui/module/value_display.h"

#include "catalogue/value_format.h"
#include "ui/module/point_editor.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

ValueDisplay::ValueDisplay(PlantModule &module, const Point &point)
    : m_module(module)
    , m_point(point)
    , m_value(makeHeading({}, 1.9))
    , m_share(makeLabel())
{
    m_value->setObjectName(point.name + u".display"_s);
    m_share->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_share->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_share->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto *box = new QHBoxLayout(this);
    box->setContentsMargins({});
    box->setSpacing(2);
    box->addWidget(m_value);
    if (!point.assumptions.isEmpty())
        box->addWidget(makePointLabel(module, point, Text::plain(u" "_s)));
    box->addWidget(m_share, 1);
    bindToModule(this, module, [this] { refresh(); });
}

void ValueDisplay::refresh()
{
    const Point &shown = m_module.pointAtTerminals(m_point);
    const Reading reading = m_module.reading(&shown);
    m_value->setText(displayText(shown, reading).toString());
    if (&shown != &m_point || reading.quality == Quality::Invalid)
        tint(m_value, Tone::Bad);
    else
        tint(m_value, reading.quality == Quality::Good ? Tone::Plain : Tone::Quiet);
    if (QFont font = m_value->font(); font.strikeOut() != (reading.isStale() && reading.value)) {
        font.setStrikeOut(!font.strikeOut());
        m_value->setFont(font);
    }

    QStringList lines;
    if (const auto value = reading.number(); value && !reading.range->isOpen) {
        lines.append(fixedNumber(reading.range->percentOf(*value), 1) + u" %"_s);
        if (const auto scale = m_module.entry().labelOf(m_point).scale)
            lines.append(scale->format(*value, *reading.range));
    } else if (reading.isStale()) {
        lines.append(Text::tr("Stale").toString());
    } else if (reading.quality == Quality::Invalid && !reading.excuse && !m_point.isWritable()) {
        lines.append(Text::tr("Broken wire?").toString());
    }
    m_share->setText(lines.join(u'\n'));
}

} // namespace dam::ui
