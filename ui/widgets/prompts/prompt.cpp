#include "ui/widgets/prompts/prompt.h"

#include <QApplication>
#include <QDialog>
#include <QEvent>

#include <algorithm>
#include <utility>

namespace dam::ui {

namespace {

constexpr QLatin1StringView guardName("prompt guard");

/// Ties a dialog, whose child it is, to a context.
class PromptGuard final : public QObject
{
public:
    PromptGuard(const PromptContext &context, QDialog *dialog, Continuation onAnswer)
        : QObject(dialog)
        , m_dialog(dialog)
        , m_onAnswer(std::move(onAnswer))
    {
        setObjectName(guardName);
        for (const QObject *lifetime : context.lifetimes())
            connect(lifetime, &QObject::destroyed, this, &PromptGuard::dismiss);
        context.window()->installEventFilter(this);
        connect(dialog, &QDialog::finished, this, &PromptGuard::passOnAnswer);
    }

    void dismiss()
    {
        m_onAnswer = nullptr;
        m_dialog->hide();
        // One of the dialog's own slots may be what has removed its subject.
        m_dialog->deleteLater();
    }

protected:
    bool eventFilter(QObject * /*window*/, QEvent *event) override
    {
        // A window that is only minimised gets a spontaneous one.
        if (event->type() == QEvent::Hide && !event->spontaneous())
            dismiss();
        return false;
    }

private:
    void passOnAnswer()
    {
        m_dialog->deleteLater();
        if (const Continuation onAnswer = std::exchange(m_onAnswer, nullptr))
            onAnswer();
    }

    QDialog *m_dialog;
    Continuation m_onAnswer;
};

} // namespace

PromptContext::PromptContext(QWidget *widget)
    : m_widget(widget)
    , m_lifetimes{widget}
{
}

QWidget *PromptContext::window() const
{
    if (!m_widget)
        return nullptr;
    return m_widget->window();
}

bool PromptContext::isAlive() const
{
    return std::ranges::none_of(m_lifetimes, &QPointer<QObject>::isNull);
}

void openPrompt(const PromptContext &context, QDialog *dialog, const Continuation &onAnswer)
{
    if (!context.isAlive()) {
        dialog->deleteLater();
        return;
    }
    new PromptGuard(context, dialog, onAnswer);
    dialog->open();
}

void dismissAllPrompts()
{
    for (const QWidget *window : QApplication::topLevelWidgets()) {
        auto *child = window->findChild<QObject *>(guardName, Qt::FindDirectChildrenOnly);
        if (auto *guard = dynamic_cast<PromptGuard *>(child))
            guard->dismiss();
    }
}

} // namespace dam::ui
