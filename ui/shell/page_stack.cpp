#include "ui/shell/page_stack.h"

#include <QEvent>
#include <QMainWindow>
#include <QSplitter>
#include <QStackedWidget>

namespace dam::ui {

namespace {

QString layoutKeyOf(int page)
{
    constexpr std::array names{"plant", "loops", "trend", "traffic", "bench", "history"};
    return u"page-"_s + QLatin1StringView(names.at(size_t(page)));
}

} // namespace

PageStack::PageStack()
    : m_rail(column({}))
    , m_takeOut(makeIconButton(u"detach"_s, Text::tr("Move this page to its own window"),
                               [this] { takeOut(current()); }))
    , m_stack(new QStackedWidget)
    , m_splitter(new QSplitter(Qt::Vertical))
{
    m_rail->setSpacing(Spacing::tight);
    m_takeOut->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    QVBoxLayout *side = column({m_rail, FreeSpace, m_takeOut});
    side->setContentsMargins(Spacing::tight, Spacing::usual, Spacing::tight, Spacing::tight);
    m_splitter->addWidget(m_stack);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setChildrenCollapsible(false);
    QHBoxLayout *content = row({side, m_splitter});
    content->setStretch(1, 1);
    content->setContentsMargins({});
    content->setSpacing(0);
    setLayout(content);
}

PageStack::~PageStack()
{
    for (Slot &slot : m_slots)
        delete std::exchange(slot.window, nullptr);
}

void PageStack::addPage(const Text &title, const QString &icon, QWidget *content)
{
    const auto page = Page(m_slots.size());
    auto *button = new QToolButton;
    button->setObjectName(layoutKeyOf(int(page)));
    button->setCheckable(true);
    button->setAutoRaise(true);
    button->setIcon(iconNamed(icon));
    button->setIconSize({Spacing::section, Spacing::section});
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setFont(fontOf(TypeScale::Caption));
    button->setMinimumSize(56, 46);
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    onLanguage(button, [button, title] { button->setText(title.toString()); });
    connect(button, &QToolButton::clicked, this, [this, page] { showPage(page); });
    m_rail->addWidget(button);

    QWidget *holder = widgetWithoutMargins(row({content}));
    m_stack->addWidget(holder);
    m_slots.append({title, content, holder, button});
    refreshRail();
}

void PageStack::setDrawer(QWidget *drawer)
{
    m_splitter->addWidget(drawer);
    // The page gives way to it, where the screen is low.
    m_stack->setMinimumHeight(120);
}

void PageStack::openDrawer(int height)
{
    const int present = m_splitter->widget(1)->isHidden() ? 0 : m_splitter->sizes().last();
    m_splitter->widget(1)->show();
    const int wanted = std::min(height, m_splitter->height() * 3 / 5);
    if (present < wanted)
        m_splitter->setSizes({m_splitter->height() - wanted, wanted});
}

Page PageStack::current() const
{
    return Page(m_stack->currentIndex());
}

void PageStack::refreshRail()
{
    for (int i = 0; i < m_slots.size(); ++i)
        m_slots[i].button->setChecked(i == m_stack->currentIndex());
    m_takeOut->setEnabled(current() != Page::Plant);
    emit currentChanged();
}

void PageStack::showPage(Page page)
{
    if (!windowOf(page))
        m_stack->setCurrentIndex(int(page));
    refreshRail();
    QWidget *shownIn = slotOf(page).content->window();
    if (shownIn->isMinimized())
        shownIn->showNormal();
    if (shownIn->isVisible() && !shownIn->isActiveWindow()) {
        shownIn->raise();
        shownIn->activateWindow();
    }
}

void PageStack::takeOut(Page page)
{
    Slot &slot = m_slots[int(page)];
    if (page == Page::Plant || slot.window)
        return;
    // With no parent it can go behind the main window, and that one's dialogs do not block it.
    slot.window = new QMainWindow;
    slot.window->setAttribute(Qt::WA_QuitOnClose, false);
    setTitle(slot.window, Text::plain(u"%1 – DAM Studio"_s).arg(slot.title));
    slot.window->setCentralWidget(slot.content);
    slot.window->installEventFilter(this);
    resizeWithinScreen(slot.window, {1200, 680});
    if (current() == page)
        m_stack->setCurrentIndex(int(Page::Plant));
    refreshRail();
    emit windowMade(slot.window);
    slot.content->show();
    slot.window->show();
}

void PageStack::putBack(Page page)
{
    Slot &slot = m_slots[int(page)];
    if (!slot.window)
        return;
    slot.holder->layout()->addWidget(slot.window->takeCentralWidget());
    slot.content->show();
    slot.window->hide();
    std::exchange(slot.window, nullptr)->deleteLater();
}

bool PageStack::eventFilter(QObject *watched, QEvent *event)
{
    for (int i = 0; event->type() == QEvent::Close && i < m_slots.size(); ++i) {
        if (m_slots[i].window == watched)
            putBack(Page(i));
    }
    return false;
}

void PageStack::saveLayout(Preferences &preferences) const
{
    for (int i = 0; i < m_slots.size(); ++i)
        preferences.setLayout(layoutKeyOf(i),
                              m_slots[i].window ? m_slots[i].window->saveGeometry() : QByteArray());
    const bool isDrawerOpen = !m_splitter->widget(1)->isHidden();
    preferences.setLayout(u"drawer"_s, isDrawerOpen ? m_splitter->saveState() : QByteArray());
}

void PageStack::restoreLayout(const Preferences &preferences)
{
    m_splitter->widget(1)->setVisible(m_splitter->restoreState(preferences.layout(u"drawer"_s)));
    for (int i = 1; i < m_slots.size(); ++i) {
        if (const QByteArray geometry = preferences.layout(layoutKeyOf(i)); !geometry.isEmpty()) {
            takeOut(Page(i));
            m_slots[i].window->restoreGeometry(geometry);
        }
    }
}

} // namespace dam::ui
