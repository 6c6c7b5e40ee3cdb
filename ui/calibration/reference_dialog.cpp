#include "ui/calibration/reference_dialog.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/form_dialog.h"

#include <QGridLayout>

namespace dam::ui {

namespace {

/// A range and its accuracy on each row, with an empty row always at the end.
class AccuracyRows
{
public:
    AccuracyRows()
    {
        m_grid->addWidget(makeLabel(Text::tr("Its range")), 0, 0);
        m_grid->addWidget(makeLabel(Text::tr("Stated accuracy")), 0, 1);
        m_grid->setColumnStretch(1, 1);
    }

    QLayout *layout() const { return m_grid; }

    void add(const QString &range, const QString &accuracy)
    {
        const int number = int(m_rows.size()) + 1;
        const Row added{makeLineEdit(range, Text::plain(u"100 mA"_s)),
                        makeLineEdit(accuracy, Text::plain(u"0.05% + 0.005%"_s))};
        nameForReaders(added.range, Text::tr("Range %1").arg(number));
        nameForReaders(added.accuracy, Text::tr("Accuracy %1").arg(number));
        m_grid->addWidget(added.range, number, 0);
        m_grid->addWidget(added.accuracy, number, 1);
        if (!m_rows.isEmpty() && m_rows.last().accuracy->parentWidget()) {
            QWidget::setTabOrder(m_rows.last().accuracy, added.range);
            QWidget::setTabOrder(added.range, added.accuracy);
        }
        m_rows.append(added);
        QObject::connect(added.range, &QLineEdit::textEdited, added.range, [this, number] {
            if (number == m_rows.size())
                add({}, {});
        });
    }

    Result<QList<Accuracy>> accuracies() const
    {
        QList<Accuracy> stated;
        for (const Row &each : m_rows) {
            QStringList parts{each.range->text().trimmed(), each.accuracy->text().trimmed()};
            parts.removeAll(QString());
            if (parts.isEmpty())
                continue;
            const auto accuracy = Accuracy::parse(each.range->text().trimmed().isEmpty()
                                                      ? parts.first()
                                                      : parts.first() + u": "_s + parts.value(1));
            if (!accuracy)
                return accuracy.error();
            stated.append(*accuracy);
        }
        return stated;
    }

private:
    struct Row
    {
        QLineEdit *range;
        QLineEdit *accuracy;
    };

    QGridLayout *m_grid = new QGridLayout;
    QList<Row> m_rows;
};

} // namespace

void editReference(QWidget *parent, const ReferenceStore &store, const Reference &reference,
                   const QString &unplacedAccuracy,
                   const std::function<void(const QString &)> &then)
{
    QFormLayout *form = makeForm();
    const auto addEdit = [form](const Text &label, const QString &content,
                                const Text &placeholder = {}) {
        QLineEdit *edit = makeLineEdit(content, placeholder);
        addField(form, label, edit);
        return edit;
    };
    QLineEdit *name = addEdit(Text::tr("Name"), reference.name);
    QLineEdit *instrument = addEdit(Text::tr("Make and model"), reference.instrument);
    QLineEdit *serial = addEdit(Text::tr("Serial number"), reference.serialNumber);
    QLineEdit *due = addEdit(Text::tr("Reference due"), reference.due.toString(Qt::ISODate),
                             Text::plain(u"YYYY-MM-DD"_s));
    QLineEdit *traceability = addEdit(Text::tr("Traceability"), reference.traceability,
                                      Text::tr("Its certificate's number and issuer"));
    QLineEdit *meter =
        addEdit(Text::tr("SCPI meter"), reference.meter,
                Text::tr("HOST:PORT, COM4 or COM4,9600,7E2; empty for typed readings"));

    const auto rows = std::make_shared<AccuracyRows>();
    for (const Accuracy &accuracy : reference.accuracies)
        rows->add(accuracy.toString().section(u':', 0, 0),
                  accuracy.toString().section(u':', 1).trimmed());
    if (reference.accuracies.isEmpty() && !unplacedAccuracy.isEmpty())
        rows->add({}, unplacedAccuracy);
    rows->add({}, {});

    const auto save = [=]() -> Result<> {
        Reference edited{.name = name->text().simplified(),
                         .instrument = instrument->text().trimmed(),
                         .serialNumber = serial->text().trimmed(),
                         .traceability = traceability->text().trimmed(),
                         .meter = meter->text().trimmed()};
        if (!due->text().trimmed().isEmpty()) {
            if (auto dated = storeIn(edited.due, parseDueDate(due->text())); !dated)
                return dated;
        }
        if (auto stated = storeIn(edited.accuracies, rows->accuracies()); !stated)
            return stated;
        return store.save(edited, reference.name);
    };
    const Text hint =
        Text::tr("From the data sheet, a row for each range: percent of reading, plus percent of "
                 "range or an offset. For a bath or resistance box: 850 °C, and 0.05 °C.");
    askInForm(parent, Text::tr("Reference"), column({form, rows->layout(), makeHint(hint)}), save,
              [name, then] { then(name->text().simplified()); });
}

} // namespace dam::ui
