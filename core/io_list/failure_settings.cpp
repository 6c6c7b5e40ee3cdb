#include "io_list/failure_settings.h"

#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"
#include "control/snapshot.h"

namespace dam {

bool isPlainFailureValue(const QString &text, const ModuleEntry &entry, const Channel &channel)
{
    const QString plain = plainInput(text);
    if (!channel.isAnalog())
        return bool(parseValue(*entry.target.model->point(channel, Role::Value), plain, nullptr));
    if (parseNumber(plain))
        return false;
    // "0 %" of a reversed "% open" is the other end of the signal.
    const Assignments asTyped{{entry.target.model->point(channel, Role::Value)->name, plain}};
    if (plain.endsWith(u'%'))
        return parseNumber(plain.chopped(1)) && entry.remarkOn(asTyped).isEmpty();
    const auto converted = entry.inSignalTerms(asTyped);
    return !converted || *converted != asTyped
           || std::ranges::any_of(channel.ranges, [&](const Range &range) {
                  return parseQuantity(plain, range.unit).has_value();
              });
}

Assignment failureAssignment(const Point &point, const QString &value)
{
    const QString plain = plainInput(value).remove(u' ');
    if (point.type == Point::Switch && (plain == u"0%" || plain == u"100%"))
        return {point.name, scriptText(plain == u"100%")};
    return {point.name, value};
}

Assignments timeoutAssignments(const Model &model, const QString &value)
{
    const Point &timeout = *failureTimeoutOf(model);
    const Point *enabled = model.point(Role::WatchdogEnabled);
    if (!enabled)
        return {{timeout.name, value}};
    if (parseQuantity(value, timeout.unit) == 0.0)
        return {{enabled->name, scriptText(false)}};
    return {{timeout.name, value}, {enabled->name, scriptText(true)}};
}

bool actsOnFailure(const ModuleEntry &entry)
{
    const Model &model = *entry.target.model;
    const Snapshot saved = entry.savedSnapshot();
    const Point *enabled = model.point(Role::WatchdogEnabled);
    return saved.reading(enabled ? enabled : failureTimeoutOf(model)).isOn();
}

} // namespace dam
