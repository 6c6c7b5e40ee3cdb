#pragma once

#include <QColor>
#include <QRect>

class QPainter;
class QStyleOption;
class QStyleOptionProgressBar;

namespace dam::ui {

// The shapes that the style and our own widgets are made of.

/// Rounded. An invalid colour leaves that part out.
void paintBox(QPainter &painter, const QRectF &rect, const QColor &fill,
              const QColor &outline = {});
void paintFocusRing(QPainter &painter, const QRectF &rect);

void paintField(QPainter &painter, const QStyleOption &option);
void paintButton(QPainter &painter, const QStyleOption &option);
void paintTickBox(QPainter &painter, const QStyleOption &option);
void paintTab(QPainter &painter, const QStyleOption &option);
void paintHeading(QPainter &painter, const QStyleOption &option);
void paintArrow(QPainter &painter, const QStyleOption &option, const QRect &rect,
                const QString &icon);
void paintSlider(QPainter &painter, const QStyleOption &option, const QRect &handle);
void paintProgress(QPainter &painter, const QStyleOptionProgressBar &option);

} // namespace dam::ui
