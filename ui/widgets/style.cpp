#include "ui/widgets/style.h"

#include "base/literals.h"
#include "ui/widgets/shapes.h"
#include "ui/widgets/theme.h"

#include <QAbstractItemView>
#include <QPainter>
#include <QStyleOption>

namespace dam::ui {

namespace {

void paintLineAlongTop(QPainter &painter, const QRect &rect)
{
    painter.fillRect(rect.left(), rect.top(), rect.width(), 1, colourOf(Surface::Line));
}

void paintFrame(QPainter &painter, const QStyleOption &option)
{
    painter.save();
    painter.setPen(option.state.testFlag(QStyle::State_HasFocus) ? accentColour()
                                                                 : colourOf(Surface::Line));
    painter.drawRect(option.rect.adjusted(0, 0, -1, -1));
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
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_ComboBox_Popup:
    case SH_EtchDisabledText:
    case SH_ScrollBar_ContextMenu: // it would run a nested event loop
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
}

int Style::pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const
{
    switch (metric) {
    case PM_LayoutLeftMargin:
    case PM_LayoutTopMargin:
    case PM_LayoutRightMargin:
    case PM_LayoutBottomMargin:
        return widget && widget->isWindow() ? Spacing::wide : Spacing::usual;
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing:
        return Spacing::usual;
    case PM_ToolBarItemSpacing:
    case PM_SplitterWidth:
        return Spacing::tight;
    case PM_HeaderMargin:
        return Spacing::usual - 1;
    case PM_FocusFrameHMargin: // also the padding of a table's cells
        return qobject_cast<const QAbstractItemView *>(widget) ? Spacing::usual - 2 : 2;
    case PM_ScrollBarExtent:
        return Spacing::wide;
    case PM_SliderLength:
    case PM_SliderThickness:
        return Spacing::icon;
    case PM_TabBarTabShiftVertical:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QSize Style::sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &contents,
                              const QWidget *widget) const
{
    QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const int height =
        std::max(Spacing::controlHeight, option ? option->fontMetrics.height() + 6 : 0);
    if (type == CT_PushButton)
        size.setWidth(std::max(size.width(), contents.width() + 2 * Spacing::wide));
    if (type == CT_PushButton || type == CT_LineEdit || type == CT_ComboBox || type == CT_SpinBox)
        size.setHeight(std::max(height, contents.height() + 2));
    if (type == CT_HeaderSection)
        size.setHeight(height);
    if (type == CT_ItemViewItem)
        size.setHeight(std::max(height - Spacing::tight, size.height()));
    if (type == CT_ToolButton || type == CT_MenuBarItem)
        size.setHeight(std::max(height, size.height()));
    if (type == CT_TabBarTab)
        size.setHeight(height + Spacing::tight);
    return size;
}

QRect Style::subElementRect(SubElement element, const QStyleOption *option,
                            const QWidget *widget) const
{
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    const auto *frame = qstyleoption_cast<const QStyleOptionFrame *>(option);
    if (element == SE_LineEditContents && frame && frame->lineWidth > 0)
        return rect.adjusted(Spacing::tight - 1, 0, 0, 0);
    if (element == SE_HeaderLabel)
        return {rect.left(), option->rect.top(), rect.width(), option->rect.height()};
    return rect;
}

void Style::drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                          const QWidget *widget) const
{
    const auto *frame = qstyleoption_cast<const QStyleOptionFrame *>(option);
    switch (element) {
    case PE_PanelButtonCommand:
    case PE_PanelButtonTool:
        paintButton(*painter, *option);
        break;
    case PE_PanelLineEdit:
        // One without a frame is part of a box, or edits a cell.
        if (frame && frame->lineWidth > 0)
            paintField(*painter, *option);
        else if (widget && widget->parentWidget()
                 && qobject_cast<QAbstractItemView *>(widget->parentWidget()->parent()))
            painter->fillRect(option->rect, colourOf(Surface::Card));
        break;
    case PE_IndicatorCheckBox:
        paintTickBox(*painter, *option);
        break;
    case PE_FrameFocusRect:
        // A table shows its focus by its frame.
        if (option->state.testFlag(State_KeyboardFocusChange)
            && !qobject_cast<const QAbstractItemView *>(widget))
            paintFocusRing(*painter, option->rect);
        break;
    case PE_Frame:
        paintFrame(*painter, *option);
        break;
    case PE_FrameTabWidget:
    case PE_PanelStatusBar:
        paintLineAlongTop(*painter, option->rect);
        break;
    case PE_FrameTabBarBase:
        paintLineAlongTop(*painter, option->rect.translated(0, option->rect.height() - 1));
        break;
    case PE_FrameStatusBarItem:
        break;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void Style::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                        const QWidget *widget) const
{
    const auto *progress = qstyleoption_cast<const QStyleOptionProgressBar *>(option);
    switch (element) {
    case CE_TabBarTabShape:
        paintTab(*painter, *option);
        break;
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        paintHeading(*painter, *option);
        break;
    case CE_ToolBar:
        paintLineAlongTop(*painter, option->rect.translated(0, option->rect.height() - 1));
        break;
    case CE_ProgressBarGroove:
        paintBox(*painter, option->rect, colourOf(Surface::Card), colourOf(Surface::Line));
        break;
    case CE_ProgressBarContents:
        if (progress)
            paintProgress(*painter, *progress);
        break;
    case CE_Splitter:
        if (option->state.testFlag(State_MouseOver))
            painter->fillRect(option->rect, colourOf(Surface::Line));
        break;
    default:
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void Style::drawComplexControl(ComplexControl control, const QStyleOptionComplex *option,
                               QPainter *painter, const QWidget *widget) const
{
    const auto rectOf = [&](SubControl part) {
        return subControlRect(control, option, part, widget);
    };
    switch (control) {
    case CC_ComboBox:
        paintField(*painter, *option);
        paintArrow(*painter, *option, rectOf(SC_ComboBoxArrow), u"down"_s);
        break;
    case CC_SpinBox:
        paintField(*painter, *option);
        paintArrow(*painter, *option, rectOf(SC_SpinBoxUp), u"up"_s);
        paintArrow(*painter, *option, rectOf(SC_SpinBoxDown), u"down"_s);
        break;
    case CC_Slider:
        paintSlider(*painter, *option, rectOf(SC_SliderHandle));
        break;
    case CC_ScrollBar:
        painter->fillRect(option->rect, colourOf(Surface::Window));
        paintBox(*painter, rectOf(SC_ScrollBarSlider).adjusted(2, 2, -2, -2),
                 colourOf(Surface::Outline));
        break;
    default:
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

} // namespace dam::ui
