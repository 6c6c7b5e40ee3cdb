#include "ui/widgets/theme.h"

#include "base/literals.h"
#include "ui/widgets/binding.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>
#include <QWidget>

namespace dam::ui {

namespace {

QPalette paletteOf(QColor window, QColor base, QColor text)
{
    QPalette palette(window.lighter(104), window);
    for (const auto role : {QPalette::Base, QPalette::ToolTipBase})
        palette.setColor(role, base);
    palette.setColor(QPalette::AlternateBase, window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x8A8F96));
    }
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::Highlight, QColor(0x2B72C4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(text.lightness() > 128 ? 0x7DB7F5 : 0x1B5FAE));
    return palette;
}

class TintedIcon final : public QIconEngine
{
public:
    TintedIcon(QString name, Tone tone)
        : m_name(std::move(name))
        , m_tone(tone)
    {
    }

    QIconEngine *clone() const override { return new TintedIcon(m_name, m_tone); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(
            square, pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QPalette palette = QApplication::palette();
        const QColor colour = mode == QIcon::Disabled
                                  ? palette.color(QPalette::Disabled, QPalette::Text)
                              : mode == QIcon::Selected ? palette.color(QPalette::HighlightedText)
                                                        : colourOf(m_tone);
        const QString key = m_name + colour.name() + QString::number(size.width());
        QPixmap pixmap;
        if (QPixmapCache::find(key, &pixmap))
            return pixmap;
        QFile file(u":/icons/%1.svg"_s.arg(m_name));
        pixmap = QPixmap(size);
        pixmap.fill(Qt::transparent);
        if (file.open(QIODevice::ReadOnly)) {
            QPainter painter(&pixmap);
            QSvgRenderer(file.readAll().replace("currentColor", colour.name().toLatin1()))
                .render(&painter);
        }
        QPixmapCache::insert(key, pixmap);
        return pixmap;
    }

private:
    QString m_name;
    Tone m_tone;
};

} // namespace

void applyTheme(Theme theme)
{
    QPalette palette; // with nothing set, it follows the system
    if (theme == Theme::Light)
        palette = paletteOf(QColor(0xF0F2F4), Qt::white, QColor(0x1C1F23));
    else if (theme == Theme::Dark)
        palette = paletteOf(QColor(0x30343A), QColor(0x22252A), QColor(0xE6E8EB));
    QApplication::setPalette(palette);
    // Qt's own hint colour is too faint to read on some systems.
    palette.setColor(QPalette::PlaceholderText, colourOf(Tone::Quiet));
    QApplication::setPalette(palette);
    emit AppearanceSignal::instance()->switched();
}

bool isPaletteDark()
{
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

QColor colourOf(Tone tone)
{
    constexpr std::array<QRgb, 6> onLight{0, 0x5C636B, 0x1A7F37, 0x1B5FAE, 0x9A5B00, 0xC4261D};
    constexpr std::array<QRgb, 6> onDark{0, 0xA4ABB3, 0x56C96F, 0x7DB7F5, 0xF0B44C, 0xFF8178};
    if (tone == Tone::Plain)
        return QApplication::palette().color(QPalette::Text);
    return QColor((isPaletteDark() ? onDark : onLight).at(size_t(tone)));
}

QColor traceColour(qsizetype index)
{
    constexpr std::array<QRgb, 8> colours{0x1F77B4, 0xE8710A, 0x2CA02C, 0x9467BD,
                                          0x0E9AA7, 0xD6458F, 0x8C6D31, 0x6B7280};
    const QColor colour(colours.at(size_t(index) % colours.size()));
    return isPaletteDark() ? colour.lighter(135) : colour;
}

void tint(QWidget *widget, Tone tone)
{
    if (widget->palette().color(widget->foregroundRole()) == colourOf(tone))
        return;
    QPalette palette;
    palette.setColor(widget->foregroundRole(), colourOf(tone));
    widget->setPalette(palette);
}

QIcon iconNamed(const QString &name, Tone tone)
{
    return QIcon(new TintedIcon(name, tone));
}

QFont fixedFont()
{
    return QFontDatabase::systemFont(QFontDatabase::FixedFont);
}

} // namespace dam::ui
