#include "ui/wiring/circuit_view.h"

#include "ui/widgets/binding.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace dam::ui {

namespace {

constexpr int leadPitch = 34;
constexpr int circuitMargin = 18;
constexpr int widestCircuit = 340;

/// On a vertical wire through `centre`.
void paintSymbol(QPainter &painter, Circuit::Symbol symbol, QPointF centre)
{
    painter.save();
    painter.translate(centre);
    if (symbol == Circuit::Load || symbol == Circuit::Sensor)
        painter.drawRect(QRectF(-5, -11, 10, 22));
    if (symbol == Circuit::Sensor)
        painter.drawPolyline(QPolygonF({{-13, 9}, {-8, 9}, {10, -9}}));
    if (symbol == Circuit::Source || symbol == Circuit::Meter)
        painter.drawEllipse(QPointF(), 11, 11);
    if (symbol == Circuit::Source)
        painter.drawLines({QLineF(-3, -4, 3, -4), QLineF(0, -7, 0, -1), QLineF(-3, 5, 3, 5)});
    if (symbol == Circuit::Meter)
        painter.drawLines({QLineF(-5, 5, 5, -5), QLineF(5, -5, 0, -4), QLineF(5, -5, 4, 0)});
    if (symbol == Circuit::Contact) {
        painter.fillRect(QRectF(-3, -8, 6, 16), painter.brush());
        painter.drawLine(QLineF(0, 8, 9, -7));
    }
    painter.restore();
}

} // namespace

CircuitView::CircuitView(const Circuit &circuit)
{
    setMinimumWidth(260);
    setCircuit(circuit);
    bindTo(this, [this] {
        setAccessibleName(Text::list({m_circuit.title, m_circuit.device}).toString());
        update();
    });
}

void CircuitView::setCircuit(const Circuit &circuit)
{
    m_circuit = circuit;
    setFixedHeight(int(std::max<qsizetype>(circuit.leads.size() - 1, 1)) * leadPitch
                   + 2 * circuitMargin + fontMetrics().height() + 4);
    update();
}

void CircuitView::paintEvent(QPaintEvent * /*event*/)
{
    if (m_circuit.leads.isEmpty())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPen ink(colourOf(Tone::Plain), 1.3);
    const double lastY = circuitMargin + double(m_circuit.leads.size() - 1) * leadPitch;
    const double screwX = 84;
    const bool isBox = m_circuit.symbol == Circuit::Box;
    const double right = std::min(width(), widestCircuit);
    const double deviceX = right - (isBox ? 60 : 30);

    painter.setPen(ink);
    painter.setBrush(palette().window());
    painter.drawRoundedRect(QRectF(1, 1, screwX + 12, lastY + circuitMargin - 2), 3, 3);
    if (isBox)
        painter.drawRoundedRect(QRectF(deviceX, 1, 58, lastY + circuitMargin - 2), 3, 3);
    else
        painter.drawLine(QLineF(deviceX, circuitMargin, deviceX, lastY));

    const qsizetype firstReturn = isBox ? 1 : m_circuit.firstReturnLead();
    painter.setBrush(palette().base());
    for (qsizetype i = 0; i < m_circuit.leads.size(); ++i) {
        const double y = circuitMargin + double(i) * leadPitch;
        const std::optional<qsizetype> link = m_circuit.linkOf(i);
        painter.setPen(QPen(colourOf(i < firstReturn ? Tone::Bad : Tone::Notice), 1.6));
        if (link) {
            const double linkX = screwX + 34;
            const double otherY = circuitMargin + double(*link) * leadPitch;
            painter.drawPolyline(QPolygonF({{screwX, y}, {linkX, y}, {linkX, otherY}}));
            painter.drawEllipse(QPointF(linkX, otherY), 2, 2);
        } else {
            painter.drawLine(QLineF(screwX, y, deviceX, y));
        }
        painter.setPen(ink);
        painter.drawEllipse(QPointF(screwX, y), 6, 6);
        painter.drawLine(QLineF(screwX - 4, y + 4, screwX + 4, y - 4));
        painter.drawText(QRectF(0, y - 12, screwX - 10, 24), Qt::AlignRight | Qt::AlignVCenter,
                         m_circuit.leads[i].terminal);
        if (m_circuit.symbol == Circuit::Sensor)
            continue;
        painter.drawText(
            isBox ? QRectF(deviceX + 5, y - 12, 52, 24) : QRectF(deviceX - 96, y - 20, 80, 20),
            int(isBox ? Qt::Alignment(Qt::AlignVCenter) : Qt::AlignRight | Qt::AlignBottom),
            m_circuit.leads[i].pin);
    }
    paintSymbol(painter, m_circuit.symbol,
                {deviceX, circuitMargin + leadPitch * (double(firstReturn) - 0.5)});
    painter.setPen(colourOf(Tone::Quiet));
    painter.drawText(QRectF(0, 0, right, height()), Qt::AlignRight | Qt::AlignBottom,
                     m_circuit.device.toString());
}

} // namespace dam::ui
