#pragma once

#include <QProxyStyle>

namespace dam::ui {

/// Fusion, which looks the same everywhere and has a dark form. It drops the icons on OK and
/// Cancel, and on a dark palette outlines boxes and frames, whose own lines are as dark as a card.
class Style final : public QProxyStyle
{
    Q_OBJECT

public:
    Style();

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *data) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex *option,
                            QPainter *painter, const QWidget *widget) const override;
};

} // namespace dam::ui
