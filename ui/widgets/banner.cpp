#include "ui/widgets/banner.h"

#include "ui/widgets/kit.h"

#include <QPainter>
#include <QToolButton>

namespace dam::ui {

Banner::Banner()
    : m_label(makeParagraph())
    , m_layout(new QHBoxLayout(this))
{
    m_layout->setContentsMargins(32, 3, 6, 3);
    m_layout->addWidget(m_label, 1);
    m_label->setMinimumHeight(20);
    onLanguage(this, [this] { m_label->setText(text()); });
    hide();
}

void Banner::showMessage(Tone tone, const Text &message)
{
    if (std::exchange(m_tone, tone) != tone)
        update();
    m_message = message;
    m_label->setText(text());
    setHidden(message.isEmpty());
}

void Banner::addWidget(QWidget *widget)
{
    m_layout->addWidget(widget);
}

void Banner::makeDismissible()
{
    auto *button = new QToolButton;
    button->setAutoRaise(true);
    button->setIcon(iconNamed(u"close"_s));
    nameForReaders(button, Text::tr("Close"));
    connect(button, &QToolButton::clicked, this, &Banner::clear);
    addWidget(button);
}

void Banner::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor fill = colourOf(m_tone);
    fill.setAlpha(36);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect(), 4, 4);
    const QString icon = m_tone == Tone::Good     ? u"check"_s
                         : m_tone == Tone::Notice ? u"info"_s
                                                  : u"warning"_s;
    iconNamed(icon, m_tone).paint(&painter, QRect(8, (height() - 16) / 2, 16, 16));
}

} // namespace dam::ui
