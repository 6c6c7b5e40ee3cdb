#include "ui/module/output_slider.h"

#include "ui/widgets/kit.h"

#include <QKeyEvent>
#include <QPainter>

namespace dam::ui {

OutputSlider::OutputSlider()
    : QSlider(Qt::Horizontal)
{
    setRange(0, 100 * stepsPerPercent);
    setSingleStep(stepsPerPercent);
    setPageStep(5 * stepsPerPercent);
    setMinimumHeight(Spacing::icon + Spacing::wide);
    guardFromWheel(this);
}

void OutputSlider::setMarks(const Marks &marks)
{
    if (std::exchange(m_marks, marks) != marks)
        update();
}

// One stray key must not throw a valve to its end.
void OutputSlider::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Home && event->key() != Qt::Key_End)
        QSlider::keyPressEvent(event);
}

void OutputSlider::paintEvent(QPaintEvent *event)
{
    QSlider::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const double handle = style()->pixelMetric(QStyle::PM_SliderLength);
    const auto paintMark = [&](double percent, double base, double tip, Tone tone) {
        const double x = handle / 2 + (width() - handle) * std::clamp(percent, 0.0, 100.0) / 100;
        painter.setBrush(colourOf(tone));
        painter.drawPolygon(QPolygonF({{x - 5, base}, {x + 5, base}, {x, tip}}));
    };
    constexpr int markHeight = 7;
    if (m_marks.safe)
        paintMark(*m_marks.safe, 0, markHeight, Tone::Warning);
    if (m_marks.readback)
        paintMark(*m_marks.readback, height(), height() - markHeight, Tone::Plain);
}

} // namespace dam::ui
