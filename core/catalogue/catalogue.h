#pragma once

#include "catalogue/confirmations.h"

#include <deque>

namespace dam {

/// The known models. A model never changes once it is in, so it can be used from any thread, and
/// pointers to it and its points hold as long as the catalogue lives. Thread-safe.
class Catalogue
{
public:
    /// The built-in models, then the files in `userFolder`, which replace those of the same name.
    explicit Catalogue(const QString &userFolder = {}, const QString &confirmationFile = {});
    ~Catalogue() = default;
    Q_DISABLE_COPY_MOVE(Catalogue)

    /// Those with a map first, and then by name.
    QList<const Model *> models() const;
    /// One for each file that could not be loaded.
    const QList<Error> &problems() const { return m_problems; }
    Confirmations &confirmations() { return m_confirmations; }
    const Confirmations &confirmations() const { return m_confirmations; }

    /// In any letter case, with or without "DAM-".
    Result<const Model *> named(const QString &name) const;
    /// A member of the RS-485 family that is on no list. Null if the name cannot be one's.
    const Model *unlisted(const QString &name) const;
    const Model *withType(quint16 type, const QString &suffix) const;
    /// `block` is where the text was read.
    const Model *withVersionText(const QString &text, const Block &block) const;
    const Model *withTypeAt(quint16 type, const Block &block) const;
    const Model *forComputerLink() const;
    /// The places where some model keeps its version text, or its type if not where the family
    /// does.
    QList<Block> identityBlocks() const;

    /// Saves it as a file of the user's. It takes the place of a model of the same name, whose file
    /// is kept beside it.
    Result<const Model *> add(const QJsonObject &definition);

private:
    void loadFolder(const QString &folder);
    const Model *insert(Model model, const QString &source);

    const QString m_userFolder;
    Confirmations m_confirmations;
    QList<Error> m_problems;

    mutable std::mutex m_mutex;
    mutable std::deque<Model> m_storage;
    mutable QMap<QString, const Model *> m_unlisted;
    QMap<QString, const Model *> m_current; // by the bare name
};

} // namespace dam
