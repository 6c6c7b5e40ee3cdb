#include "ui/widgets/style.h"

#include "base/literals.h"
#include "ui/widgets/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace dam::ui {

namespace {

enum class Outline { Box, Frame };

void outlineIfDark(const QStyleOption &option, QPainter &painter, Outline outline)
{
    if (!isPaletteDark())
        return;
    QColor colour = colourOf(Tone::Quiet);
    const bool isUsable = outline == Outline::Box && option.state.testFlag(QStyle::State_Enabled);
    colour.setAlpha(isUsable ? 150 : 60);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(isUsable && option.state.testFlag(QStyle::State_HasFocus)
                       ? colourOf(Tone::Notice)
                       : colour);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
    painter.restore();
}

} // namespace

Style::Style()
    : QProxyStyle(u"Fusion"_s)
{
}

int Style::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                     QStyleHintReturn *data) const
{
    // A scroll bar's menu would run a nested event loop.
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_ScrollBar_ContextMenu)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, data);
}

void Style::drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                          const QWidget *widget) const
{
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element == PE_FrameLineEdit || element == PE_IndicatorCheckBox)
        outlineIfDark(*option, *painter, Outline::Box);
    else if (element == PE_Frame)
        outlineIfDark(*option, *painter, Outline::Frame);
}

void Style::drawComplexControl(ComplexControl control, const QStyleOptionComplex *option,
                               QPainter *painter, const QWidget *widget) const
{
    QProxyStyle::drawComplexControl(control, option, painter, widget);
    if (control == CC_SpinBox)
        outlineIfDark(*option, *painter, Outline::Box);
}

} // namespace dam::ui
