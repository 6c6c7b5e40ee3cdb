#pragma once

#include "base/language.h"

#include <QObject>

#include <chrono>
#include <functional>

class QWidget;

namespace dam::ui {

/// Switches the language of the whole window at once.
void switchLanguage(Language language);

/// Runs `update` now and after each switch of language, for as long as `owner` lives.
void onLanguage(QObject *owner, const std::function<void()> &update);

/// Keeps a widget in step with what it shows. `update` runs when the widget appears, and while it
/// is visible after each switch of language and each of the signals named with on(). A hidden page
/// thus costs nothing.
class Binding final : public QObject
{
    Q_OBJECT

public:
    Binding(QWidget *widget, std::function<void()> update);

    template <typename Sender, typename Signal>
    Binding *on(const Sender *sender, Signal signal)
    {
        connect(sender, signal, this, &Binding::run);
        return this;
    }

    Binding *every(std::chrono::milliseconds interval);
    /// For good, with all the bindings of `widget` and its children.
    static void stopAllIn(const QWidget *widget);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void run();

    QWidget *m_widget;
    std::function<void()> m_update;
    bool m_isStopped = false;
};

inline Binding *bindTo(QWidget *widget, std::function<void()> update)
{
    return new Binding(widget, std::move(update));
}

/// Announces a switch of language, of theme, or of what is hidden.
class AppearanceSignal final : public QObject
{
    Q_OBJECT

public:
    static AppearanceSignal *instance();

signals:
    void switched();
};

} // namespace dam::ui
