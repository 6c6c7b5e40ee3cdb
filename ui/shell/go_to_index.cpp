#include "ui/shell/go_to_index.h"

#include <QMenu>
#include <QRegularExpression>

namespace dam::ui {

namespace {

QString searchFormOf(const QString &text)
{
    QString form = text.toCaseFolded();
    form.removeIf([](QChar character) {
        return character.isSpace() || character == u'-' || character == u'_';
    });
    return form;
}

/// Without its mark for Alt, which Chinese has in brackets.
QString menuTextOf(const QAction &action)
{
    static const QRegularExpression mnemonic(uR"(\(&\w\)|&(?!&))"_s);
    return action.text().remove(mnemonic);
}

} // namespace

GoToIndex::GoToIndex(const Plant &plant, const QList<QAction *> &menus)
{
    for (PlantModule *module : plant.modules()) {
        const QString name = module->title().toString();
        const Model *model = module->model();
        add({name, model ? model->name : QString(), module->snapshot().describePlace().toString(),
             module});
        for (const PlantChannel &row : channelsOf(*module)) {
            const ChannelLabel label = row.label();
            if (label.tag.isEmpty() && label.description.isEmpty())
                continue;
            const QString title = row.channel->title.toString();
            add({label.tag.isEmpty() ? title : label.tag, label.description,
                 name + u" · "_s + title, module, row.channel->name});
        }
    }
    addCommandsOf(menus, {});
}

void GoToIndex::add(const Destination &destination)
{
    const QString title = searchFormOf(destination.title);
    m_entries.append({destination, title,
                      title + u'|' + searchFormOf(destination.detail + u'|' + destination.place)});
}

void GoToIndex::addCommandsOf(const QList<QAction *> &actions, const QString &menu)
{
    for (QAction *action : actions) {
        if (const QMenu *submenu = action->menu())
            addCommandsOf(submenu->actions(), menuTextOf(*action));
        else if (action->isEnabled() && !action->isSeparator())
            add({.title = menuTextOf(*action),
                 .detail = action->shortcut().toString(QKeySequence::NativeText),
                 .place = menu,
                 .command = action});
    }
}

QList<Destination> GoToIndex::find(const QString &words, qsizetype most) const
{
    const QString plain = words.normalized(QString::NormalizationForm_KC).simplified();
    const QString whole = searchFormOf(plain);
    if (whole.isEmpty())
        return {};
    QStringList wanted;
    for (const QString &word : plain.split(u' '))
        wanted.append(searchFormOf(word));

    enum Rank { Same, Start, InTitle, Elsewhere };
    const auto rankOf = [&](const Entry &entry) {
        if (entry.title.startsWith(whole))
            return entry.title == whole ? Same : Start;
        return entry.title.contains(whole) ? InTitle : Elsewhere;
    };
    std::array<QList<Destination>, Elsewhere + 1> ranks;
    for (const Entry &entry : m_entries) {
        const auto isInEntry = [&](const QString &word) { return entry.everything.contains(word); };
        if (!std::ranges::all_of(wanted, isInEntry))
            continue;
        if (QList<Destination> &rank = ranks.at(rankOf(entry)); rank.size() < most)
            rank.append(entry.destination);
    }
    return (ranks[Same] + ranks[Start] + ranks[InTitle] + ranks[Elsewhere]).mid(0, most);
}

} // namespace dam::ui
