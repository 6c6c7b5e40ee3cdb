#include "ui/wiring/switch_view.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/theme.h"

#include <QPainter>
#include <QSpinBox>

namespace dam::ui {

SwitchView::SwitchView(const Wiring &wiring, const Station &station)
    : m_wiring(wiring)
    , m_station(makeSpinBox(0, Wiring::switchStations - 1, station.address))
    , m_baud(makeComboBox())
    , m_picture(new QWidget)
{
    for (const int baud : wiring.switchBauds)
        m_baud->addItem(QString::number(baud));
    m_baud->setCurrentText(QString::number(station.serial.baud));
    m_picture->setFixedSize(290, 104);
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Station"), m_station);
    addField(form, Text::tr("Baud rate"), m_baud);
    QLabel *words = makeParagraph();
    words->setObjectName(u"switches"_s);
    QVBoxLayout *content = column({row({form, m_picture, FreeSpace}), words});
    content->setContentsMargins({});
    setLayout(content);

    bindTo(this,
           [this, words] {
               QList<Text> on;
               for (size_t i = 0; i < positions().size(); ++i) {
                   if (positions().at(i))
                       on.append(Text::plain(QString::number(i + 1)));
               }
               words->setText(Text::tr("With the power off, open J1 and J2. On SW1, set these to "
                                       "ON and the rest to OFF: %1. ON stands for 0.")
                                  .arg(on.isEmpty() ? Text::tr("none") : Text::list(on))
                                  .toString());
               update();
           })
        ->on(m_station, &QSpinBox::valueChanged)
        ->on(m_baud, &QComboBox::currentIndexChanged);
}

std::array<bool, 8> SwitchView::positions() const
{
    return m_wiring.switchPositions(m_station->value(), m_baud->currentText().toInt())
        .value_or(std::array<bool, 8>{});
}

void SwitchView::paintEvent(QPaintEvent * /*event*/)
{
    constexpr int pitch = 28;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(m_picture->pos());
    painter.fillRect(QRectF(0, 0, 8 * pitch + 46, 80), QColor(0xB3362B));
    painter.setPen(Qt::white);
    painter.drawText(QRectF(0, 6, 42, 22), Qt::AlignCenter, u"ON"_s);
    painter.drawText(QRectF(0, 58, 42, 20), Qt::AlignCenter, u"SW1"_s);
    for (int i = 0; i < 8; ++i) {
        const QRectF slot(44 + i * pitch, 8, 18, 48);
        painter.fillRect(slot, QColor(0x4A1510));
        painter.fillRect(
            slot.adjusted(2, 2, -2, -26).translated(0, positions().at(size_t(i)) ? 0 : 24),
            Qt::white);
        painter.drawText(QRectF(slot.left(), 58, 18, 20), Qt::AlignCenter, QString::number(i + 1));
    }
    painter.setPen(colourOf(Tone::Plain));
    painter.drawText(QRectF(40, 82, 5 * pitch, 20), Qt::AlignCenter,
                     u"1–5  "_s + Text::tr("Station").toString());
    painter.drawText(QRectF(20 + 5 * pitch, 82, 3 * pitch + 40, 20), Qt::AlignCenter,
                     u"6–8  "_s + Text::tr("Baud rate").toString());
    for (int i = 0; i < 2; ++i) {
        const QRectF header(300 + i * 50, 24, 22, 48);
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(header, 2, 2);
        painter.setBrush(QColor(0xC9A227));
        for (const int offset : {-11, 11})
            painter.drawEllipse(header.center() + QPointF(0, offset), 4, 4);
        painter.drawText(header.adjusted(-14, -24, 14, -48), Qt::AlignCenter, u"J%1"_s.arg(i + 1));
        painter.drawText(QRectF(header.left() - 14, 82, 50, 20), Qt::AlignCenter,
                         Text::tr("open").toString());
    }
}

} // namespace dam::ui
