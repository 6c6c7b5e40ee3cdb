#include "cli/difference_list.h"

#include "catalogue/value_format.h"

namespace dam::cli {

void DifferenceList::add(const ModuleEntry &entry, const QList<Difference> &differences)
{
    for (const Difference &difference : differences) {
        const Point &point = difference.point();
        m_json.append(QJsonObject{{u"name"_s, entry.name},
                                  {u"point"_s, point.name},
                                  {u"file"_s, jsonValue(point, difference.saved.value)},
                                  {u"module"_s, jsonValue(point, difference.actual.current())}});
        m_rows.append({entry.title(), Text::plain(point.name), difference.savedText(),
                       difference.actualText()});
    }
}

void DifferenceList::print(const Invocation &call, bool isComplete) const
{
    const QList<Text> headings{Text::tr("Module"), Text::tr("Point"), Text::tr("In the file"),
                               Text::tr("In the module")};
    if (call.wantsJson())
        printJson(m_json);
    else if (!m_rows.isEmpty())
        printTable(QList<QList<Text>>{headings} + m_rows);
    else if (isComplete)
        printMessage(Text::tr("No setting differs."));
}

Error fileNeeded()
{
    return {Error::BadInput, Text::tr("No file is named."),
            Text::tr("Name a backup file, or use the settings of a plant file with --plant.")};
}

} // namespace dam::cli
