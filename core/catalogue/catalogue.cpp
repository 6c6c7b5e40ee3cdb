#include "catalogue/catalogue.h"

#include "base/files.h"
#include "base/store.h"
#include "catalogue/model_reader.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace dam {

namespace {

QString bareName(const QString &name)
{
    const QString letters = name.toUpper().remove(u'-').remove(u' ');
    return letters.startsWith(u"DAM") ? letters.sliced(3) : letters;
}

/// A built-in model that only reads gives way to a file of the user's, however closely it fits.
int standingOf(const Model &model)
{
    if (model.isUsers() || model.drivesOutputs())
        return 2;
    return model.hasMap() ? 1 : 0;
}

/// Of the models whose fit is above zero. On a tie the user's wins.
template <typename Fit>
const Model *bestOf(QList<const Model *> models, Fit fit)
{
    models.removeIf([&](const Model *model) { return fit(model->signature) == 0; });
    const auto rank = [&](const Model *model) {
        return std::tuple(standingOf(*model), fit(model->signature), model->isUsers(),
                          model->source);
    };
    if (models.isEmpty())
        return nullptr;
    return std::ranges::max(models, {}, rank);
}

} // namespace

Catalogue::Catalogue(const QString &userFolder, const QString &confirmationFile)
    : m_userFolder(userFolder)
    , m_confirmations(confirmationFile)
{
    loadFolder(u":/models"_s);
    if (!userFolder.isEmpty())
        loadFolder(userFolder);
    if (const auto loaded = m_confirmations.load(); !loaded)
        m_problems.append(loaded.error());
}

void Catalogue::loadFolder(const QString &folder)
{
    const auto paths = jsonFilesIn(folder);
    if (!paths) {
        m_problems.append(paths.error());
        return;
    }
    for (const QString &path : *paths) {
        const auto models = loadFile(path, modelSizeLimit, readModels);
        if (!models) {
            m_problems.append(models.error());
            continue;
        }
        for (const Model &model : *models)
            insert(model, path);
    }
}

const Model *Catalogue::insert(Model model, const QString &source)
{
    const std::scoped_lock lock(m_mutex);
    model.source = source;
    const Model *stored = &m_storage.emplace_back(std::move(model));
    m_current.insert(bareName(stored->name), stored);
    return stored;
}

QList<const Model *> Catalogue::models() const
{
    const std::scoped_lock lock(m_mutex);
    QList<const Model *> all = m_current.values();
    std::stable_partition(all.begin(), all.end(), std::mem_fn(&Model::hasMap));
    return all;
}

Result<const Model *> Catalogue::named(const QString &name) const
{
    const std::scoped_lock lock(m_mutex);
    if (const Model *model = m_current.value(bareName(name)))
        return model;
    return Error{Error::BadInput, Text::tr("The model “%1” is not known.").arg(name),
                 Text::tr("“damctl models” lists those that are, such as DAM-3064.")};
}

const Model *Catalogue::unlisted(const QString &name) const
{
    static const QRegularExpression familyName(uR"(^DAM-3\d{3}[A-Z0-9]{0,2}\z)"_s);
    if (!familyName.match(name).hasMatch())
        return nullptr;
    const std::scoped_lock lock(m_mutex);
    if (!m_unlisted.contains(name)) {
        const QString source = u":/parts/unlisted.json"_s;
        QJsonObject definition = loadFile(source, modelSizeLimit, readModels)->first().definition;
        definition.insert(u"model", name);
        Model &model = m_storage.emplace_back(*modelOf(definition));
        model.source = source;
        m_unlisted.insert(name, &model);
    }
    return m_unlisted.value(name);
}

const Model *Catalogue::withType(quint16 type, const QString &suffix) const
{
    return bestOf(models(), [&](const Signature &signature) {
        if (!signature.fitsType(type, suffix))
            return 0;
        return signature.suffix ? 2 : 1;
    });
}

const Model *Catalogue::withVersionText(const QString &text, const Block &block) const
{
    return bestOf(models(), [&](const Signature &signature) {
        return signature.fitsText(text, block) ? signature.text.size() : 0;
    });
}

const Model *Catalogue::withTypeAt(quint16 type, const Block &block) const
{
    return bestOf(models(), [&](const Signature &signature) {
        return int(signature.kind == Signature::TypeElsewhere && signature.type == type
                   && signature.block == block);
    });
}

const Model *Catalogue::forComputerLink() const
{
    return bestOf(models(), [](const Signature &signature) {
        return signature.kind == Signature::ComputerLink ? 1 : 0;
    });
}

QList<Block> Catalogue::identityBlocks() const
{
    QList<Block> blocks;
    for (const Model *model : models()) {
        if (model->signature.hasOwnBlock() && !blocks.contains(model->signature.block))
            blocks.append(model->signature.block);
    }
    return blocks;
}

Result<const Model *> Catalogue::add(const QJsonObject &definition)
{
    static const QRegularExpression unfit(uR"([^\w.-])"_s,
                                          QRegularExpression::UseUnicodePropertiesOption);
    const auto model = modelOf(definition);
    if (!model)
        return model.error();

    const auto earlier = named(model->name);
    const auto usersOf = [all = models()](const QString &file) {
        return std::ranges::count(all, file, &Model::source);
    };
    const QString stem = m_userFolder + u'/' + model->name.toLower().replace(unfit, u"_"_s);
    QString path = stem + u".json"_s;
    // Another model may have that file.
    for (int number = 2; QFile::exists(path); ++number)
        path = u"%1_%2.json"_s.arg(stem, QString::number(number));
    if (earlier && (*earlier)->isUsers() && usersOf((*earlier)->source) == 1) {
        path = (*earlier)->source;
        if (const auto copy = keepEarlierCopy(path); !copy && QFile::exists(path))
            return copy.error();
    }
    QDir().mkpath(m_userFolder);
    const QByteArray json = QJsonDocument(definition).toJson();
    if (const auto saved = saveFile(path, json, modelSizeLimit, readModels); !saved)
        return saved.error();
    return insert(*model, path);
}

} // namespace dam
