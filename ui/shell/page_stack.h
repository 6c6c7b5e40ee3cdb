#pragma once

#include "ui/shared/preferences.h"
#include "ui/widgets/kit.h"

#include <QWidget>

class QMainWindow;
class QSplitter;
class QStackedWidget;

namespace dam::ui {

enum class Page { Plant, Loops, Trend, Traffic, Bench, History };

inline constexpr std::array allPages{Page::Plant,   Page::Loops, Page::Trend,
                                     Page::Traffic, Page::Bench, Page::History};

/// A page for each job, and the rail that chooses among them. Any but the first can be taken out
/// into a window of its own, and closing that puts it back.
class PageStack final : public QWidget
{
    Q_OBJECT

public:
    PageStack();
    ~PageStack() override;
    Q_DISABLE_COPY_MOVE(PageStack)

    /// In the order of Page.
    void addPage(const Text &title, const QString &icon, QWidget *content);
    Text titleOf(Page page) const { return slotOf(page).title; }
    /// Below the page that is shown.
    void setDrawer(QWidget *drawer);
    void openDrawer(int height);

    Page current() const;
    void showPage(Page page);
    void takeOut(Page page);
    void putBack(Page page);
    /// Null while the page is here.
    QMainWindow *windowOf(Page page) const { return slotOf(page).window; }

    void saveLayout(Preferences &preferences) const;
    void restoreLayout(const Preferences &preferences);

signals:
    void currentChanged();
    /// Before it is shown.
    void windowMade(QMainWindow *window);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Slot
    {
        Text title;
        QWidget *content = nullptr;
        QWidget *holder = nullptr;
        QToolButton *button = nullptr;
        QMainWindow *window = nullptr;
    };

    const Slot &slotOf(Page page) const { return m_slots[int(page)]; }
    void refreshRail();

    QList<Slot> m_slots;
    QVBoxLayout *m_rail;
    QToolButton *m_takeOut;
    QStackedWidget *m_stack;
    QSplitter *m_splitter;
};

} // namespace dam::ui
