#include "ui/widgets/lamp_switch.h"

#include "ui/widgets/theme.h"

#include <QPainter>

namespace dam::ui {

namespace {

constexpr QSize trackSize(40, 20);
constexpr int lampSize = 14;
constexpr int partGap = 8;

} // namespace

void LampSwitch::setLit(bool isLit)
{
    if (std::exchange(m_isLit, isLit) != isLit)
        update();
}

QSize LampSwitch::sizeHint() const
{
    // The same for on and off, so that the switch does not move under the pointer.
    const int words = 5 * fontMetrics().horizontalAdvance(u'0');
    return {trackSize.width() + lampSize + 2 * partGap + words, trackSize.height() + 4};
}

QRectF LampSwitch::track() const
{
    return {QPointF(2, (height() - trackSize.height()) / 2.0), trackSize};
}

bool LampSwitch::hitButton(const QPoint &position) const
{
    return track().contains(position);
}

void LampSwitch::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF bed = track();
    const double radius = bed.height() / 2;
    painter.setOpacity(isEnabled() ? 1 : 0.4);
    painter.setPen(hasFocus() ? QPen(colourOf(Tone::Plain), 2) : QPen(Qt::NoPen));
    QColor colour = colourOf(isChecked() ? Tone::Notice : Tone::Quiet);
    colour.setAlpha(isChecked() ? 255 : 130);
    painter.setBrush(colour);
    painter.drawRoundedRect(bed, radius, radius);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().base());
    const double knobAt = isChecked() ? bed.right() - radius : bed.left() + radius;
    painter.drawEllipse(QPointF(knobAt, bed.center().y()), radius - 3, radius - 3);

    painter.setOpacity(1);
    const QRectF lamp(bed.right() + partGap, (height() - lampSize) / 2.0, lampSize, lampSize);
    painter.setPen(colourOf(m_isLit ? Tone::Good : Tone::Quiet));
    painter.setBrush(m_isLit ? QBrush(colourOf(Tone::Good)) : QBrush());
    painter.drawEllipse(lamp);
    painter.setPen(colourOf(isEnabled() ? Tone::Plain : Tone::Quiet));
    const QRect words = rect().adjusted(int(lamp.right()) + partGap / 2, 0, 0, 0);
    painter.drawText(words, Qt::AlignVCenter,
                     fontMetrics().elidedText(text(), Qt::ElideRight, words.width()));
}

} // namespace dam::ui
