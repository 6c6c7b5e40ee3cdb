#include "ui/widgets/banner.h"

#include "ui/widgets/kit.h"

#include "ui/widgets/shapes.h"
#include <QPainter>

namespace dam::ui {

Banner::Banner()
    : m_label(makeParagraph())
    , m_layout(new QHBoxLayout(this))
{
    m_layout->setContentsMargins(Spacing::icon + 2 * Spacing::usual, 2, Spacing::tight, 2);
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
    addWidget(makeIconButton(u"close"_s, Text::tr("Close"), [this] { clear(); }));
}

void Banner::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    QColor fill = colourOf(m_tone);
    fill.setAlpha(28);
    paintBox(painter, rect(), fill);
    QString icon = u"warning"_s;
    if (m_tone == Tone::Good)
        icon = u"check"_s;
    else if (m_tone == Tone::Notice)
        icon = u"info"_s;
    iconNamed(icon, m_tone)
        .paint(&painter,
               QRect(Spacing::usual, (height() - Spacing::icon) / 2, Spacing::icon, Spacing::icon));
}

} // namespace dam::ui
