#include "ui/shell/go_to_box.h"

#include <QCompleter>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenuBar>
#include <QTreeView>

namespace dam::ui {

namespace {

constexpr int mostFound = 12;
constexpr int foundListWidth = 620;

Text destinationCell(const Destination &destination, int index)
{
    return Text::plain(
        QStringList{destination.title, destination.detail, destination.place}[index]);
}

} // namespace

GoToBox::GoToBox(const Plant &plant, const QMenuBar &menus)
    : m_plant(plant)
    , m_menus(menus)
    , m_found(new ListModel<Destination>(QList<Text>(3), destinationCell))
    , m_completer(new QCompleter(m_found, this))
{
    m_found->setParent(this);
    nameForReaders(this, Text::tr("Go to"));
    onLanguage(this, [this] {
        setPlaceholderText(Text::tr("Go to a tag, module or command (Ctrl+G)").toString());
    });
    setMinimumWidth(100);
    setMaximumWidth(420);

    auto *list = new QTreeView;
    nameForReaders(list, Text::tr("Go to"));
    list->setRootIsDecorated(false);
    list->setHeaderHidden(true);
    list->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_completer->setPopup(list);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(mostFound);
    m_completer->setWidget(this);
    connect(this, &QLineEdit::textChanged, this, &GoToBox::search);
    connect(m_completer, qOverload<const QModelIndex &>(&QCompleter::activated), this,
            &GoToBox::goTo);
}

void GoToBox::search()
{
    if (text().isEmpty()) {
        m_index.reset();
        m_completer->popup()->hide();
        return;
    }
    if (!m_index)
        m_index.emplace(m_plant, m_menus.actions());
    QList<Destination> found = m_index->find(text(), mostFound);
    if (found.isEmpty())
        found.append({.title = Text::tr("Nothing found").toString()});
    m_found->setRows(found);
    m_completer->complete({0, 0, foundListWidth, height()});
    m_completer->popup()->setCurrentIndex(m_completer->completionModel()->index(0, 0));
}

void GoToBox::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape)
        clear();
    else
        QLineEdit::keyPressEvent(event);
}

void GoToBox::goTo(const QModelIndex &index)
{
    const Destination destination = m_found->rows().value(index.row());
    if (!destination.command && !destination.module)
        return;
    clear();
    if (destination.command) {
        clearFocus();
        destination.command->trigger();
        return;
    }
    const Model *model = destination.module->model();
    emit chosen({destination.module, model ? model->channel(destination.channel) : nullptr});
}

} // namespace dam::ui
