#pragma once

#include "guide/operator.h"
#include "plant/plant_module.h"
#include "ui/widgets/kit.h"

#include <QTimer>

namespace dam::ui {

class CircuitView;

/// What a running procedure is doing, or asks. Its one field keeps the focus from one question to
/// the next, so that the keyboard alone will do. Only a choice takes a button.
class QuestionPanel final : public QWidget
{
    Q_OBJECT

public:
    explicit QuestionPanel(PlantModule &module);

    /// Forgets the channel and its circuit, which otherwise stay until a question names another.
    void reset();
    void showQuestion(const Question &question);
    void showProgress(const Text &status);
    /// For someone who stands back from the screen.
    void useLargeType();
    void undoTyping() { m_entry->clear(); }

signals:
    void answered(const dam::Question &question, const QString &text);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void showChoices(const QList<Text> &choices);
    void submit(const QString &text);
    void showLiveReading();

    PlantModule &m_module;
    std::optional<Question> m_question;
    const Channel *m_channel = nullptr;
    CircuitView *m_circuit;
    QLabel *m_instruction = makeParagraph();
    QLabel *m_live = makeHeading();
    QLineEdit *m_entry = makeLineEdit();
    QPushButton *m_continue;
    QList<QPushButton *> m_choices;
    /// The second half of a double click must not make the next choice.
    QTimer m_readingTime;
};

} // namespace dam::ui
