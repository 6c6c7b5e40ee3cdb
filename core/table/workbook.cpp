#include "table/workbook.h"

#include "base/literals.h"

#include <QDir>
#include <QXmlStreamReader>

namespace dam {

namespace {

constexpr QByteArrayView zipSignature = "PK\x03\x04";
/// Of an .xls file, and of an .xlsx file that has a password.
constexpr QByteArrayView compoundFileSignature = "\xD0\xCF\x11\xE0";

struct Relationship
{
    QString id;
    QString kind;
    QString part;
};

/// The parts that `owner` refers to. The archive itself is the owner with no name.
Result<QList<Relationship>> relationshipsOf(const ZipArchive &archive, const QString &owner)
{
    const QString folder = owner.left(owner.lastIndexOf(u'/') + 1);
    const auto content =
        archive.read(folder + u"_rels/"_s + owner.sliced(folder.size()) + u".rels"_s);
    if (!content)
        return content.error();
    QList<Relationship> found;
    QXmlStreamReader xml(*content);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"Relationship")
            continue;
        const QXmlStreamAttributes attributes = xml.attributes();
        const QString target = attributes.value(u"Target"_s).toString();
        found.append(
            {attributes.value(u"Id"_s).toString(),
             attributes.value(u"Type"_s).toString().section(u'/', -1),
             QDir::cleanPath(target.startsWith(u'/') ? target.sliced(1) : folder + target)});
    }
    if (xml.hasError())
        return damagedWorkbookError();
    return found;
}

QString partOfKind(const QList<Relationship> &relationships, const QString &kind)
{
    const auto found = std::ranges::find(relationships, kind, &Relationship::kind);
    return found == relationships.end() ? QString() : found->part;
}

/// The attribute's namespace differs between the strict and the usual form of the standard.
QString relationshipIdIn(const QXmlStreamAttributes &attributes)
{
    for (const QXmlStreamAttribute &attribute : attributes) {
        if (attribute.name() == u"id")
            return attribute.value().toString();
    }
    return {};
}

} // namespace

bool Workbook::claims(const QByteArray &bytes)
{
    return bytes.startsWith(zipSignature) || bytes.startsWith(compoundFileSignature);
}

Workbook::Workbook(ZipArchive archive)
    : m_archive(std::move(archive))
{
}

Result<Workbook> Workbook::open(const QByteArray &bytes)
{
    if (bytes.startsWith(compoundFileSignature))
        return Error{Error::BadInput,
                     Text::tr("It is a workbook in the old .xls format, or one with a password."),
                     Text::tr("Save it as .xlsx without a password, or as CSV.")};
    const auto archive = ZipArchive::open(bytes, unpackLimit);
    if (!archive)
        return archive.error();
    Workbook workbook(*archive);
    if (const auto read = workbook.readIndex(); !read)
        return read.error();
    return workbook;
}

Result<> Workbook::readIndex()
{
    QList<Relationship> related;
    if (auto read = storeIn(related, relationshipsOf(m_archive, {})); !read)
        return read;
    const QString indexPart = partOfKind(related, u"officeDocument"_s);
    if (auto read = storeIn(related, relationshipsOf(m_archive, indexPart)); !read)
        return read;

    QByteArray index;
    QByteArray strings;
    QByteArray styles;
    for (const Result<> &read :
         {storeIn(index, m_archive.read(indexPart)),
          storeIn(strings, m_archive.read(partOfKind(related, u"sharedStrings"_s))),
          storeIn(styles, m_archive.read(partOfKind(related, u"styles"_s))),
          m_commons.readStrings(strings), m_commons.readStyles(styles)}) {
        if (!read)
            return read;
    }

    constexpr int mostSheets = 1000;
    QStringList tabs;
    int activeTab = 0;
    QXmlStreamReader xml(index);
    while (!xml.atEnd() && tabs.size() < mostSheets) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"workbookPr" && isXmlTrue(attributes.value(u"date1904"_s)))
            m_commons.countsFrom1904 = true;
        if (xml.name() == u"workbookView")
            activeTab = attributes.value(u"activeTab"_s).toInt();
        if (xml.name() != u"sheet")
            continue;
        tabs.append(attributes.value(u"name"_s).toString());
        const auto sheet =
            std::ranges::find(related, relationshipIdIn(attributes), &Relationship::id);
        const bool isHidden = attributes.value(u"state"_s).endsWith(u"hidden", Qt::CaseInsensitive);
        if (!isHidden && sheet != related.end() && sheet->kind == u"worksheet") {
            m_names.append(tabs.last());
            m_parts.append(sheet->part);
        }
    }
    if (xml.hasError() || m_names.isEmpty())
        return damagedWorkbookError();
    m_active = m_names.value(m_names.indexOf(tabs.value(activeTab)), m_names.first());
    return {};
}

Result<WorksheetRows> Workbook::read(const QString &sheetName) const
{
    const qsizetype index = m_names.indexOf(sheetName);
    if (index < 0)
        return Error{Error::BadInput, Text::tr("The workbook has no sheet “%1”.").arg(sheetName),
                     Text::tr("Choose from: %1.").arg(m_names.join(u", "))};
    const auto xml = m_archive.read(m_parts[index]);
    if (!xml)
        return xml.error();
    return readWorksheet(*xml, m_commons, unpackLimit);
}

} // namespace dam
