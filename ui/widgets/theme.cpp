#include "ui/widgets/theme.h"

#include "ui/widgets/binding.h"

#include <QApplication>
#include <QFontDatabase>
#include <QWidget>

namespace dam::ui {

namespace {

struct Colours
{
    std::array<QRgb, 6> tones; ///< by Tone
    std::array<QRgb, 6> surfaces; ///< by Surface
    std::array<QRgb, traceColourCount> traces;
    QRgb disabled = 0;
};

constexpr Colours lightColours{
    .tones = {0x1B2230, 0x566070, 0x14703A, 0x155CC0, 0x8A5200, 0xB82218},
    .surfaces = {0xF3F5F8, 0xFFFFFF, 0xDCE9FB, 0xE8ECF2, 0xD9DEE6, 0x8993A2},
    .traces = {0x155CC0, 0xD97A00, 0x1B2230, 0x3FA0E0, 0x8C2D04, 0xC77CA8, 0x4B1D8C, 0x66705F},
    .disabled = 0x949CA8};

constexpr Colours darkColours{
    .tones = {0xE7EAEF, 0xAAB2BF, 0x62D187, 0x86B9FF, 0xF2B84F, 0xFF968C},
    .surfaces = {0x1B1F26, 0x252A33, 0x27405F, 0x323945, 0x39414D, 0x747E8D},
    .traces = {0x4D94FF, 0xFFA526, 0xF2F2F2, 0x8FCBFF, 0xC4622D, 0xC490AC, 0xFFF59D, 0x8F6FD0},
    .disabled = 0x6F7885};

const Colours &presentColours()
{
    return isPaletteDark() ? darkColours : lightColours;
}

QPalette paletteOf(const Colours &colours)
{
    const auto surface = [&](Surface which) { return QColor(colours.surfaces.at(size_t(which))); };
    const auto tone = [&](Tone which) { return QColor(colours.tones.at(size_t(which))); };
    QPalette palette(surface(Surface::Card), surface(Surface::Window));
    palette.setColor(QPalette::Base, surface(Surface::Card));
    palette.setColor(QPalette::ToolTipBase, surface(Surface::Card));
    palette.setColor(QPalette::AlternateBase, surface(Surface::Window));
    palette.setColor(QPalette::Highlight, surface(Surface::Selection));
    palette.setColor(QPalette::PlaceholderText, tone(Tone::Quiet));
    palette.setColor(QPalette::Link, tone(Tone::Notice));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::ToolTipText, QPalette::HighlightedText}) {
        palette.setColor(role, tone(Tone::Plain));
        palette.setColor(QPalette::Disabled, role, QColor(colours.disabled));
    }
    return palette;
}

} // namespace

QFont fontOf(TypeScale scale)
{
    constexpr std::array factors{0.9, 1.0, 1.3, 1.0, 1.3, 1.9, 2.4};
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * factors.at(size_t(scale)));
    font.setWeight(scale >= TypeScale::Strong ? QFont::DemiBold : QFont::Normal);
    // Earlier versions cannot ask for it, and the systems' own fonts have such figures anyway.
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    font.setFeature("tnum", 1);
#endif
    return font;
}

QFont fixedFont()
{
    return QFontDatabase::systemFont(QFontDatabase::FixedFont);
}

void applyTheme(Theme theme)
{
    bool isDark = theme == Theme::Dark;
    if (theme == Theme::System) {
        QApplication::setPalette(QPalette()); // with nothing set, it is the system's
        isDark = isPaletteDark();
    }
    QPalette palette = paletteOf(isDark ? darkColours : lightColours);
    QApplication::setPalette(palette);
    // Selected text is about to be typed over, so it shows more strongly than a selected row.
    palette.setColor(QPalette::Highlight, accentColour());
    palette.setColor(QPalette::HighlightedText, colourOf(Surface::Card));
    QApplication::setPalette(palette, "QLineEdit");
    emit AppearanceSignal::instance()->switched();
}

bool isPaletteDark()
{
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

QColor colourOf(Tone tone)
{
    return presentColours().tones.at(size_t(tone));
}

QColor colourOf(Surface surface)
{
    return presentColours().surfaces.at(size_t(surface));
}

QColor accentColour()
{
    return colourOf(Tone::Notice);
}

QColor traceColour(qsizetype index)
{
    return presentColours().traces.at(size_t(index % traceColourCount));
}

void tint(QWidget *widget, Tone tone)
{
    if (widget->palette().color(widget->foregroundRole()) == colourOf(tone))
        return;
    QPalette palette;
    palette.setColor(widget->foregroundRole(), colourOf(tone));
    widget->setPalette(palette);
}

} // namespace dam::ui
