#include "ui/trial/sketch_dialog.h"

#include "catalogue/channel_reader.h"
#include "catalogue/range_reader.h"
#include "sketch/model_sketch.h"
#include "ui/models/list_model.h"
#include "ui/shared/module_binding.h"
#include "ui/shared/module_warnings.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/table_view.h"
#include "watch/model_preview.h"
#include <QCompleter>
#include <QDir>
#include <QHideEvent>
#include <QSpinBox>
#include <QTabBar>
#include <QTimer>

namespace dam::ui {

namespace {

QComboBox *makeKindBox()
{
    QList<Text> titles;
    for (const auto &kind : sketchKindNames)
        titles.append(titleOf(kind.first));
    return makeComboBox(titles);
}

QComboBox *makeFormatBox()
{
    QList<Text> titles;
    for (const auto &format : numberFormats)
        titles.append(format.first.title());
    return makeComboBox(titles);
}

class SketchForm final : public QWidget
{
public:
    explicit SketchForm(PlantModule &module)
        : m_module(module)
        , m_sketch(ModelSketch::of(module.snapshot()))
    {
        m_name->setText(m_sketch.name);
        m_name->setEnabled(!module.model());
        QStringList ranges;
        for (const Range &range : sharedRanges())
            ranges.append(range.name);
        m_range->setCompleter(new QCompleter(ranges, m_range));
        onLanguage(m_stride, [this] {
            m_stride->setSpecialValueText(Text::tr("One after the other").toString());
        });
        m_runs->setExpanding(false);
        nameForReaders(m_runs, Text::tr("Channels"));
        for (qsizetype i = 0; i < m_sketch.groups.size(); ++i)
            m_runs->addTab({});
        arrange();
        showRun();
        followFields();
        bindTo(this, [this] { showValues(); })->every(150ms);
    }

    const ModelSketch &sketch() const { return m_sketch; }

protected:
    // A closed form is deleted only later, and its module may be gone by then.
    void hideEvent(QHideEvent *event) override
    {
        if (event->spontaneous())
            return;
        m_pause.stop();
        m_preview.reset();
    }

private:
    void arrange()
    {
        addField(m_form, Text::tr("Model"), m_name);
        m_form->addRow(m_runs);
        addField(m_form, Text::tr("Kind"), m_kind);
        addField(m_form, Text::tr("Count"), m_count);
        addField(m_form, Text::tr("First address"), m_first);
        addField(m_form, Text::tr("Address step"), m_stride);
        addField(m_form, Text::tr("Number format"), m_format);
        addField(m_form, Text::tr("Range"), m_range);
        addField(m_form, Text::tr("Codes at its ends"), m_codes);
        addField(m_form, Text::tr("One code is"), m_step);
        QPushButton *more = makeButton(Text::tr("Add other channels"), [this] {
            m_sketch.groups.emplace_back();
            m_runs->setCurrentIndex(m_runs->addTab({}));
        });
        QWidget *fields =
            widgetWithoutMargins(column({m_form, row({more, m_remove, FreeSpace}), FreeSpace}));
        fields->setFixedWidth(400);
        m_view->setMinimumSize(440, 330);
        setLayout(row({fields, column({m_view, m_banner})}));
        layout()->setContentsMargins({});
    }

    void followFields()
    {
        // Half an address is another address, which the device need not be asked for.
        m_pause.setSingleShot(true);
        m_pause.setInterval(250ms);
        connect(&m_pause, &QTimer::timeout, this, [this] { startPreview(); });
        const auto take = [this] { takeRun(); };
        for (const QLineEdit *edit : {m_name, m_first, m_range, m_codes, m_step})
            connect(edit, &QLineEdit::textChanged, this, take);
        for (const QComboBox *box : {m_kind, m_format})
            connect(box, &QComboBox::currentIndexChanged, this, take);
        for (const QSpinBox *box : {m_count, m_stride})
            connect(box, &QSpinBox::valueChanged, this, take);
        connect(m_runs, &QTabBar::currentChanged, this, [this] { showRun(); });
        m_pause.start();
    }

    void removeRun()
    {
        m_sketch.groups.removeAt(m_runs->currentIndex());
        m_runs->removeTab(m_runs->currentIndex());
        showRun();
    }

    void showRun()
    {
        const ChannelSketch run = m_sketch.groups.at(m_runs->currentIndex());
        m_isFilling = true;
        m_kind->setCurrentIndex(run.kind);
        m_count->setValue(run.count);
        m_first->setText(run.firstAddress);
        m_stride->setValue(run.stride);
        m_format->setCurrentText(run.format.title().toString());
        m_range->setText(run.range);
        m_codes->setText(run.codes);
        m_step->setText(run.step);
        m_isFilling = false;
        takeRun();
    }

    void takeRun()
    {
        if (m_isFilling)
            return;
        const ChannelSketch run{ChannelSketch::Kind(m_kind->currentIndex()),
                                m_count->value(),
                                m_first->text(),
                                m_stride->value(),
                                numberFormats.at(size_t(m_format->currentIndex())).first,
                                m_range->text(),
                                m_codes->text(),
                                m_step->text()};
        m_sketch.name = m_name->text();
        m_sketch.groups[m_runs->currentIndex()] = run;
        for (int i = 0; i < m_runs->count(); ++i)
            m_runs->setTabText(i, titleOf(m_sketch.groups[i].kind).toString());
        m_remove->setEnabled(m_runs->count() > 1);
        m_form->setRowVisible(m_format, !run.isDigital());
        m_form->setRowVisible(m_range, !run.isDigital() && run.kind != ChannelSketch::Counter);
        m_form->setRowVisible(m_codes, run.hasRange() && run.format.encoding != Encoding::Float);
        m_form->setRowVisible(m_step, !run.isDigital() && !run.hasRange());
        m_pause.start();
    }

    void startPreview()
    {
        m_preview.reset();
        const auto model = m_sketch.modelFor(m_module.snapshot());
        const Target &target = m_module.snapshot().target;
        const bool isBlank =
            std::ranges::all_of(m_sketch.groups, &QString::isEmpty, &ChannelSketch::firstAddress);
        m_fault = model || isBlank ? Text() : model.error().text();
        if (model)
            m_preview = std::make_unique<ModelPreview>(
                m_module.workspace().lines.line(target.endpoint), target.station, *model);
    }

    void showValues()
    {
        QList<TextRow> rows;
        for (const ModelPreview::Row &read :
             m_preview ? m_preview->rows() : QList<ModelPreview::Row>())
            rows.append(
                {{read.channel, Text::plain(read.address), Text::plain(read.registers), read.value},
                 read.isSound ? Tone::Plain : Tone::Bad});
        m_values->setRows(rows);
        m_banner->showMessage(Tone::Warning, m_preview ? m_preview->trouble() : m_fault);
    }

    PlantModule &m_module;
    ModelSketch m_sketch;
    QLineEdit *m_name = makeLineEdit();
    QTabBar *m_runs = new QTabBar;
    QFormLayout *m_form = makeForm();
    QComboBox *m_kind = makeKindBox();
    QSpinBox *m_count = makeSpinBox(1, mostChannels, 1);
    QLineEdit *m_first = makeLineEdit({}, Text::tr("As the manual prints it: 30001, 40257"));
    QSpinBox *m_stride = makeSpinBox(0, 1000, 0);
    QComboBox *m_format = makeFormatBox();
    QLineEdit *m_range = makeLineEdit({}, Text::tr("4..20 mA, or none"));
    QLineEdit *m_codes = makeLineEdit({}, Text::plain(u"0..65535"_s));
    QLineEdit *m_step = makeLineEdit({}, Text::tr("0.1 °C, or none for raw codes"));
    QPushButton *m_remove = makeButton(Text::tr("Remove these"), [this] { removeRun(); });
    TextModel *m_values = makeTextModel(
        {Text::tr("Channel"), Text::tr("Manual number"), Text::tr("Raw code"), Text::tr("Value")});
    TableView *m_view =
        new TableView(m_values, Text::tr("Live values"),
                      Text::tr("Type the first address, and the live values appear here."));
    Banner *m_banner = new Banner;
    QTimer m_pause;
    bool m_isFilling = false;
    Text m_fault;
    std::unique_ptr<ModelPreview> m_preview;
};

void saveAndAdopt(FormDialog &dialog, const ModelSketch &sketch, Session &session,
                  PlantModule &module)
{
    if (const auto idle = module.checkIdle(); !idle) {
        dialog.conclude(idle);
        return;
    }
    const auto saved = sketch.saveFor(module.snapshot(), session.workspace.catalogue);
    if (!dialog.conclude(statusOf(saved)))
        return;
    const Model &model = **saved;
    QWidget *window = dialog.parentWidget();
    if (succeeded(window, module.adopt(model)) && succeeded(window, session.plant.adopt(model)))
        emit module.noted(Text::tr("Saved %1.").arg(QDir::toNativeSeparators(model.source)));
}

} // namespace

void describeChannels(QWidget *parent, Session &session, PlantModule &module)
{
    auto *form = new SketchForm(module);
    const Text hint = Text::tr("This only reads. Outputs stay locked until you have confirmed "
                               "them. The model file can be copied to other computers.");
    const auto submit = [form, &session, &module](FormDialog &dialog) {
        const auto model = form->sketch().modelFor(module.snapshot());
        if (!model) {
            dialog.conclude(model.error());
            return;
        }
        confirmAdopting(&dialog, session.plant, *model, [&dialog, form, &session, &module] {
            saveAndAdopt(dialog, form->sketch(), session, module);
        });
    };
    FormDialog::ask(contextFor(parent, {&module}), Text::tr("Channels of %1").arg(module.title()),
                    column({form, makeHint(hint)}), submit);
}

} // namespace dam::ui
