#include "meter/reference.h"

#include "base/json_node.h"
#include "catalogue/value_parser.h"
#include "meter/meter_address.h"

#include <QJsonArray>

namespace dam {

namespace {

auto isNamed(const QString &name)
{
    return [name](const Reference &reference) {
        return reference.name.compare(name.simplified(), Qt::CaseInsensitive) == 0;
    };
}

Reference readReference(const JsonNode &node)
{
    node.allowOnly({"name", "instrument", "serial", "due", "traceability", "meter", "accuracies"});
    Reference reference{.name = node["name"].string(),
                        .instrument = node["instrument"].optionalString(),
                        .serialNumber = node["serial"].optionalString(),
                        .traceability = node["traceability"].optionalString(),
                        .meter = node["meter"].optionalString()};
    if (const QString due = node["due"].optionalString(); !due.isEmpty()) {
        if (const auto read = storeIn(reference.due, parseDueDate(due)); !read)
            node["due"].reject(read.error());
    }
    for (const JsonNode &item : node["accuracies"].items()) {
        if (const auto read =
                storeIn(reference.accuracies.emplace_back(), Accuracy::parse(item.string()));
            !read)
            item.reject(read.error());
    }
    if (const auto checked = reference.check(); !checked)
        node.reject(checked.error());
    return reference;
}

QJsonObject referencesToJson(const QList<Reference> &references)
{
    QJsonArray array;
    for (const Reference &reference : references)
        array.append(reference.toJson());
    return {
        {u"format"_s, referencesFormat}, {u"kind"_s, u"references"_s}, {u"references"_s, array}};
}

} // namespace

Result<> Reference::check() const
{
    if (name.trimmed().isEmpty())
        return Error{Error::BadInput, Text::tr("The reference has no name."),
                     Text::tr("Give it one that you will know it by.")};
    for (const Accuracy &accuracy : accuracies) {
        // Otherwise a multimeter's 0.002 mA could serve as 0.002 °C.
        if (accuracy.range == 0) {
            return Error{Error::BadInput,
                         Text::tr("“%1” does not say which quantity and range it is for.")
                             .arg(accuracy.toString()),
                         Text::tr("Put the range first, as in 100mA:0.05%+0.005%.")};
        }
        const auto hasSameRange = [&](const Accuracy &other) {
            return other.unit == accuracy.unit && other.range == accuracy.range;
        };
        if (std::ranges::count_if(accuracies, hasSameRange) > 1) {
            return Error{Error::BadInput,
                         Text::tr("The range %1 has two accuracies.")
                             .arg(Quantity{accuracy.range, accuracy.unit}.toString()),
                         Text::tr("Give each range once.")};
        }
    }
    if (meter.isEmpty())
        return {};
    return statusOf(MeterAddress::parse(meter));
}

QJsonObject Reference::toJson() const
{
    QJsonArray stated;
    for (const Accuracy &accuracy : accuracies)
        stated.append(accuracy.toString());
    return {{u"name"_s, name},
            {u"instrument"_s, instrument},
            {u"serial"_s, serialNumber},
            {u"due"_s, due.toString(Qt::ISODate)},
            {u"traceability"_s, traceability},
            {u"meter"_s, meter},
            {u"accuracies"_s, stated}};
}

ReferenceStore::ReferenceStore(const Workspace &workspace)
    : m_store(workspace.folder + u"/references.json"_s, readReferences, referencesToJson)
{
}

bool ReferenceStore::exists() const
{
    return !isMissing(m_store.path());
}

Result<QList<Reference>> ReferenceStore::list() const
{
    return m_store.load();
}

Result<std::optional<Reference>> ReferenceStore::find(const QString &name) const
{
    const auto references = list();
    if (!references)
        return references.error();
    const auto found = std::ranges::find_if(*references, isNamed(name));
    if (found == references->end())
        return std::optional<Reference>();
    return std::optional(*found);
}

Result<> ReferenceStore::save(const Reference &reference, const QString &earlierName) const
{
    if (auto checked = reference.check(); !checked)
        return checked;
    return m_store.update([&](QList<Reference> &references) -> Result<> {
        references.removeIf(isNamed(earlierName));
        if (std::ranges::any_of(references, isNamed(reference.name))) {
            return Error{Error::BadInput,
                         Text::tr("There is a reference named “%1” already.").arg(reference.name),
                         Text::tr("Choose another name.")};
        }
        references.append(reference);
        std::ranges::sort(references, {}, &Reference::name);
        return {};
    });
}

Result<> ReferenceStore::change(const QString &name,
                                const std::function<Result<>(Reference &)> &edit) const
{
    return m_store.update([&](QList<Reference> &references) -> Result<> {
        auto found = std::ranges::find_if(references, isNamed(name));
        if (found == references.end())
            found = references.insert(found, {.name = name.simplified()});
        if (auto edited = edit(*found); !edited)
            return edited;
        if (auto checked = found->check(); !checked)
            return checked;
        std::ranges::sort(references, {}, &Reference::name);
        return {};
    });
}

Result<> ReferenceStore::remove(const QString &name) const
{
    return m_store.update([&](QList<Reference> &references) -> Result<> {
        if (references.removeIf(isNamed(name)) == 0)
            return noSuchReferenceError(name);
        return {};
    });
}

Result<QList<Reference>> readReferences(const QByteArray &json)
{
    const auto root = JsonNode::parseDocument(json, u"references"_s, referencesFormat);
    if (!root)
        return root.error();
    QList<Reference> references;
    for (const JsonNode &node : (*root)["references"].items())
        references.append(readReference(node));
    return root->resultOf(references);
}

Result<QDate> parseDueDate(const QString &text)
{
    if (const QDate date = QDate::fromString(plainInput(text), u"yyyy-M-d"); date.isValid())
        return date;
    return Error{Error::BadInput, Text::tr("“%1” is not a date.").arg(text),
                 Text::tr("Write it as 2027-03-31.")};
}

Error noSuchReferenceError(const QString &name)
{
    return {Error::BadInput, Text::tr("No reference is saved as “%1”.").arg(name),
            Text::tr("“damctl references” lists them.")};
}

} // namespace dam
