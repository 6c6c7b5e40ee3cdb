#include "table/zip_archive.h"

#include <zip.h>

namespace dam {

namespace {

using ZipSource = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;

ZipSource sourceOver(QByteArrayView bytes)
{
    return {zip_source_buffer_create(bytes.data(), zip_uint64_t(bytes.size()), 0, nullptr),
            zip_source_free};
}

/// The archive shares the source with the caller.
zip_t *openZip(const ZipSource &source, int flags)
{
    zip_t *archive = source ? zip_open_from_source(source.get(), flags, nullptr) : nullptr;
    if (archive)
        zip_source_keep(source.get());
    return archive;
}

bool addPart(zip_t *archive, const QString &name, const QByteArray &content)
{
    constexpr int quickLevel = 3;
    ZipSource source = sourceOver(content);
    const zip_int64_t index =
        zip_file_add(archive, name.toUtf8().constData(), source.get(), ZIP_FL_ENC_UTF_8);
    if (index < 0)
        return false;
    std::ignore = source.release();
    return zip_set_file_compression(archive, zip_uint64_t(index), ZIP_CM_DEFLATE, quickLevel) == 0;
}

} // namespace

Result<ZipArchive> ZipArchive::open(const QByteArray &bytes, qint64 unpackLimit)
{
    ZipArchive archive;
    archive.m_bytes = bytes;
    archive.m_unpackLimit = unpackLimit;
    zip_t *opened = openZip(sourceOver(archive.m_bytes), ZIP_RDONLY);
    if (!opened)
        return damagedWorkbookError();
    archive.m_zip.reset(opened, zip_discard);
    return archive;
}

Result<QByteArray> ZipArchive::read(const QString &name) const
{
    zip_stat_t facts{};
    if (zip_stat(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &facts) != 0)
        return QByteArray();
    if (facts.size > zip_uint64_t(m_unpackLimit))
        return oversizedWorkbookError(m_unpackLimit);
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(m_zip.get(), facts.index, 0), zip_fclose);
    if (!file)
        return damagedWorkbookError();

    // The stated size may be a lie, and the checksum is compared only at the end.
    QByteArray content(qsizetype(facts.size), Qt::Uninitialized);
    char surplus = 0;
    if (zip_fread(file.get(), content.data(), facts.size) != content.size()
        || zip_fread(file.get(), &surplus, 1) != 0)
        return damagedWorkbookError();
    return content;
}

Result<QByteArray> ZipArchive::pack(const ZipParts &parts)
{
    const Error failure{Error::BadInput, Text::tr("The workbook could not be packed."),
                        Text::tr("Save it as CSV.")};
    const ZipSource target = sourceOver({});
    zip_t *archive = openZip(target, ZIP_TRUNCATE);
    if (!archive)
        return failure;
    bool isWhole = true;
    for (const auto &[name, content] : parts.asKeyValueRange())
        isWhole = isWhole && addPart(archive, name, content);
    if (!isWhole || zip_close(archive) != 0) {
        zip_discard(archive);
        return failure;
    }

    zip_stat_t facts{};
    if (zip_source_stat(target.get(), &facts) != 0 || zip_source_open(target.get()) != 0)
        return failure;
    QByteArray packed(qsizetype(facts.size), Qt::Uninitialized);
    const zip_int64_t size = zip_source_read(target.get(), packed.data(), facts.size);
    zip_source_close(target.get());
    if (size != packed.size())
        return failure;
    return packed;
}

Error damagedWorkbookError()
{
    return {Error::BadInput, Text::tr("It is no Excel workbook, or a damaged one."),
            Text::tr("Open it in a spreadsheet program, and save it as .xlsx or CSV.")};
}

Error oversizedWorkbookError(qint64 limit)
{
    constexpr int mebibyte = 1024 * 1024;
    return {
        Error::BadInput,
        Text::tr("Unpacked, a sheet of the workbook is larger than %1 MiB.").arg(limit / mebibyte),
        Text::tr("Save it as CSV.")};
}

} // namespace dam
