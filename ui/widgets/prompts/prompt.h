#pragma once

#include <QList>
#include <QPointer>
#include <QWidget>

#include <functional>

class QDialog;

namespace dam::ui {

// A prompt is a dialog that waits for the user or for a job. No function waits for a prompt: it
// returns at once, and what is to follow is handed over as a continuation. A prompt blocks only its
// own window, so that the Stop of a running sequence stays at hand.

using Continuation = std::function<void()>;

/// What a prompt is shown for: a widget, and the objects that it is about. When one of them is
/// destroyed, or the widget's window closes, the prompt goes too, and its continuation never runs.
/// So a continuation may refer to all that its context holds, and must copy the rest.
class PromptContext
{
public:
    PromptContext(QWidget *widget);

    void addSubject(QObject *subject) { m_lifetimes.append(subject); }

    /// Null once the widget is gone.
    QWidget *window() const;
    bool isAlive() const;
    const QList<QPointer<QObject>> &lifetimes() const { return m_lifetimes; }

private:
    QPointer<QWidget> m_widget;
    QList<QPointer<QObject>> m_lifetimes;
};

/// Opens `dialog`, which must be a child of the context's window, and deletes it afterwards.
/// `onAnswer` runs when the dialog has been accepted or rejected, and can still read it.
void openPrompt(const PromptContext &context, QDialog *dialog, const Continuation &onAnswer = {});

/// As if the context of each had gone.
void dismissAllPrompts();

} // namespace dam::ui
