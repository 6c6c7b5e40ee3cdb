#include "calibration/probe.h"
#include "catalogue/value_parser.h"
#include "meter/rtd.h"

namespace dam {

namespace {

constexpr double impossibleFactor = 10;

} // namespace

TypedValue::TypedValue(const ProbeSetting &setting, double expected, Parser parse)
    : m_person(setting.person)
    , m_range(setting.range)
    , m_expected(expected)
    , m_parse(std::move(parse))
{
}

std::optional<double> TypedValue::take(const QString &typed)
{
    const QString quoted = typed.trimmed().left(40);
    const std::optional<double> value = m_parse(typed);
    if (!value || std::abs(*value) >= impossibleFactor * reachOf(m_range).value) {
        m_objection = Text::tr("“%1” is not a reading.").arg(quoted);
        return std::nullopt;
    }
    const double margin = doubtedPartOfSpan * m_range.span();
    // Once one has been confirmed, the readings after it may be as far off.
    const bool isConfirmed =
        m_doubted
        && (m_objection.isEmpty() ? std::abs(*value - *m_doubted) <= margin : *value == *m_doubted);
    if (std::abs(*value - m_expected) > margin && !isConfirmed) {
        m_doubted = value;
        const Text doubt = Text::tr("“%1” is far from %2.").arg(quoted, m_range.format(m_expected));
        const auto isPlausible = [&](const QString &answer) {
            const std::optional<double> other = m_parse(answer);
            return other && std::abs(*other - m_expected) <= margin;
        };
        if (!m_person.standsBy(doubt, isPlausible)) {
            m_objection = Text::sentences({doubt, Text::tr("If it is right, type it again.")});
            return std::nullopt;
        }
    }
    m_objection = {};
    return value;
}

Error invalidReading(const Channel &channel)
{
    return {Error::Garbled, Text::tr("%1 gives no valid reading.").arg(channel.title),
            Text::tr("Look for a broken or loose wire.")};
}

Text instructionToApply(const Text &channels, const Range &range, double value)
{
    const QString level = Quantity{value, range.unit}.toString();
    if (range.isThermocouple)
        return Text::tr("Set a calibrator on %1 to type %2 and %3, with its cold-junction "
                        "compensation on, or put the sensor at %3.")
            .arg(channels, range.sensor, level);
    if (const auto ohms = resistanceOf(range.sensor, value))
        return Text::tr("Apply %1 Ω to %2, or put its sensor at %3.")
            .arg(fixedNumber(*ohms, 3), channels, level);
    return Text::tr("Apply %1 to %2.").arg(level, channels);
}

std::optional<double> parseSignal(const QString &text, const Range &range,
                                  std::optional<double> expected)
{
    if (const auto ohms = parseOhms(text))
        return temperatureOf(range.sensor, *ohms);
    const std::optional<double> value = parseQuantity(text, range.unit);
    const std::optional<double> bare = parseNumber(text);
    if (!bare || !expected)
        return value;
    const std::optional<double> ofOhms = temperatureOf(range.sensor, *bare);
    if (ofOhms && std::abs(*ofOhms - *expected) < std::abs(*bare - *expected))
        return ofOhms;
    return value;
}

} // namespace dam
