#include "ui/widgets/shapes.h"

#include "base/literals.h"
#include "ui/widgets/icons.h"

#include <QPainter>
#include <QStyleOption>

namespace dam::ui {

namespace {

bool isIn(const QStyleOption &option, QStyle::StateFlag state)
{
    return option.state.testFlag(state);
}

QColor outlineOf(const QStyleOption &option)
{
    if (!isIn(option, QStyle::State_Enabled))
        return colourOf(Surface::Line);
    QColor colour = colourOf(Surface::Outline);
    if (!isIn(option, QStyle::State_MouseOver))
        colour.setAlpha(150);
    return colour;
}

QColor fillOf(const QStyleOption &option)
{
    return colourOf(isIn(option, QStyle::State_Enabled) ? Surface::Card : Surface::Window);
}

QColor accentOf(const QStyleOption &option)
{
    return isIn(option, QStyle::State_Enabled) ? accentColour() : colourOf(Surface::Outline);
}

} // namespace

void paintBox(QPainter &painter, const QRectF &rect, const QColor &fill, const QColor &outline)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline.isValid() ? QPen(outline) : QPen(Qt::NoPen));
    painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), Spacing::corner, Spacing::corner);
    painter.restore();
}

void paintFocusRing(QPainter &painter, const QRectF &rect)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(accentColour(), 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(rect.adjusted(1, 1, -1, -1), Spacing::corner, Spacing::corner);
    painter.restore();
}

void paintField(QPainter &painter, const QStyleOption &option)
{
    paintBox(painter, option.rect, fillOf(option), outlineOf(option));
    if (isIn(option, QStyle::State_HasFocus))
        paintFocusRing(painter, option.rect);
}

void paintButton(QPainter &painter, const QStyleOption &option)
{
    const auto *button = qstyleoption_cast<const QStyleOptionButton *>(&option);
    const bool isFlat = isIn(option, QStyle::State_AutoRaise)
                        || (button && button->features.testFlag(QStyleOptionButton::Flat));
    const bool isEnabled = isIn(option, QStyle::State_Enabled);
    QColor fill;
    if (isIn(option, QStyle::State_Sunken) || isIn(option, QStyle::State_On))
        fill = colourOf(Surface::Selection);
    else if (isIn(option, QStyle::State_MouseOver) && isEnabled)
        fill = colourOf(Surface::Hover);
    else if (!isFlat)
        fill = fillOf(option);
    QColor outline;
    if (button && button->features.testFlag(QStyleOptionButton::DefaultButton) && isEnabled)
        outline = accentColour();
    else if (!isFlat)
        outline = outlineOf(option);
    paintBox(painter, option.rect, fill, outline);
}

void paintTickBox(QPainter &painter, const QStyleOption &option)
{
    if (isIn(option, QStyle::State_Off)) {
        paintBox(painter, option.rect, fillOf(option), colourOf(Surface::Outline));
        return;
    }
    paintBox(painter, option.rect, accentOf(option), accentOf(option));
    const QRectF box = option.rect;
    const auto at = [&](double x, double y) {
        return box.topLeft() + QPointF(x * box.width(), y * box.height());
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colourOf(Surface::Card), 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (isIn(option, QStyle::State_NoChange))
        painter.drawLine(at(0.28, 0.5), at(0.72, 0.5));
    else
        painter.drawPolyline(QPolygonF({at(0.25, 0.52), at(0.43, 0.7), at(0.76, 0.32)}));
    painter.restore();
}

void paintTab(QPainter &painter, const QStyleOption &option)
{
    const QRect &rect = option.rect;
    if (isIn(option, QStyle::State_MouseOver))
        paintBox(painter, rect.adjusted(0, 2, 0, -2), colourOf(Surface::Hover));
    if (isIn(option, QStyle::State_Selected))
        painter.fillRect(rect.left(), rect.bottom() - 2, rect.width(), 3, accentOf(option));
}

void paintHeading(QPainter &painter, const QStyleOption &option)
{
    const QRect &rect = option.rect;
    painter.fillRect(rect, colourOf(Surface::Card));
    painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, colourOf(Surface::Line));
    painter.fillRect(rect.right(), rect.top() + 6, 1, rect.height() - 12, colourOf(Surface::Line));
}

void paintArrow(QPainter &painter, const QStyleOption &option, const QRect &rect,
                const QString &icon)
{
    QRect square(0, 0, Spacing::wide, Spacing::wide);
    square.moveCenter(rect.center());
    iconNamed(icon, Tone::Quiet)
        .paint(&painter, square, Qt::AlignCenter,
               isIn(option, QStyle::State_Enabled) ? QIcon::Normal : QIcon::Disabled);
}

void paintSlider(QPainter &painter, const QStyleOption &option, const QRect &handle)
{
    const QPointF knob = QRectF(handle).center();
    const double radius = handle.width() / 2.0;
    const double left = option.rect.left() + radius;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colourOf(Surface::Line), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QLineF(left, knob.y(), option.rect.right() - radius, knob.y()));
    painter.setPen(QPen(accentOf(option), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QLineF({left, knob.y()}, knob));
    painter.setPen(QPen(accentOf(option), 2));
    painter.setBrush(isIn(option, QStyle::State_HasFocus) ? accentColour()
                                                          : colourOf(Surface::Card));
    painter.drawEllipse(knob, radius - 1, radius - 1);
    painter.restore();
}

void paintProgress(QPainter &painter, const QStyleOptionProgressBar &option)
{
    QRectF bar = option.rect;
    const int steps = option.maximum - option.minimum;
    if (steps > 0)
        bar.setWidth(bar.width() * std::max(option.progress - option.minimum, 0) / steps);
    QColor fill = accentColour();
    fill.setAlpha(steps > 0 ? 90 : 35);
    if (bar.width() > 1)
        paintBox(painter, bar, fill);
}

} // namespace dam::ui
