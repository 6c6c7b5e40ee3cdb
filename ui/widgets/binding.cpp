#include "ui/widgets/binding.h"

#include <QEvent>
#include <QTimer>
#include <QWidget>

namespace dam::ui {

AppearanceSignal *AppearanceSignal::instance()
{
    static AppearanceSignal signal;
    return &signal;
}

void switchLanguage(Language language)
{
    setLanguage(language);
    emit AppearanceSignal::instance()->switched();
}

void onLanguage(QObject *owner, const std::function<void()> &update)
{
    update();
    QObject::connect(AppearanceSignal::instance(), &AppearanceSignal::switched, owner, update);
}

Binding::Binding(QWidget *widget, std::function<void()> update)
    : QObject(widget)
    , m_widget(widget)
    , m_update(std::move(update))
{
    widget->installEventFilter(this);
    on(AppearanceSignal::instance(), &AppearanceSignal::switched);
}

Binding *Binding::every(std::chrono::milliseconds interval)
{
    auto *timer = new QTimer(this);
    timer->start(interval);
    return on(timer, &QTimer::timeout);
}

void Binding::stopAllIn(const QWidget *widget)
{
    for (Binding *binding : widget->findChildren<Binding *>())
        binding->m_isStopped = true;
}

bool Binding::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Show && !m_isStopped)
        m_update();
    return false;
}

void Binding::run()
{
    if (m_widget->isVisible() && !m_isStopped)
        m_update();
}

} // namespace dam::ui
