#include "ui/trend/plot_style.h"

#include "ui/widgets/theme.h"

#include <qcustomplot.h>

namespace dam::ui {

void stylePlot(QCustomPlot &plot)
{
    const QColor ink = colourOf(Tone::Quiet);
    QColor faint = ink;
    faint.setAlpha(45);
    plot.setBackground(QApplication::palette().base());
    plot.legend->setFont(plot.font());
    plot.legend->setTextColor(colourOf(Tone::Plain));
    plot.legend->setBorderPen(Qt::NoPen);
    plot.legend->setBrush(Qt::NoBrush);
    for (const QCPAxisRect *rect : plot.axisRects()) {
        for (QCPAxis *axis : rect->axes()) {
            axis->setBasePen(ink);
            axis->setTickPen(ink);
            axis->setSubTicks(false);
            axis->setTickLabelColor(ink);
            axis->setLabelColor(ink);
            axis->setTickLabelFont(plot.font());
            axis->setLabelFont(plot.font());
            axis->grid()->setPen(faint);
            axis->grid()->setZeroLinePen(Qt::NoPen);
        }
    }
}

} // namespace dam::ui
