#include "ui/calibration/procedure_form.h"

#include "catalogue/value_parser.h"
#include "ui/widgets/prompts/line_prompt.h"
#include "ui/widgets/prompts/messages.h"

#include <QGridLayout>
#include <QMetaProperty>

namespace dam::ui {

namespace {

// A box's text follows the language, and its index does not.
QMetaProperty contentOf(const QWidget *field)
{
    const QMetaObject &type = *field->metaObject();
    if (qobject_cast<const QComboBox *>(field))
        return type.property(type.indexOfProperty("currentIndex"));
    return type.userProperty();
}

QWidget *gridOf(const QList<QCheckBox *> &boxes, int columns)
{
    auto *grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    for (int i = 0; i < boxes.size(); ++i)
        grid->addWidget(boxes[i], i / columns, i % columns);
    return widgetWithoutMargins(grid);
}

} // namespace

ProcedureForm::ProcedureForm(Session &session, const PlantModule &module)
    : m_session(session)
    , m_model(*module.model())
    , m_channels(channelsToCalibrate(m_model))
    , m_store(session.workspace)
{
    m_someChannels = makeChannelBoxes(module);
    if (const double accuracy = m_channels.first()->accuracy; accuracy > 0)
        m_tolerance->setText(shortNumber(accuracy));
    m_rule->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    onLanguage(this, [this] {
        m_interval->setSpecialValueText(Text::tr("No due date").toString());
        m_points->setToolTip(plainTip(
            Text::tr("In percent of span, or in one unit, as in 4, 12, 20 mA or 100, 150, 200 Ω")));
    });

    QFormLayout *form = makeForm();
    form->addRow(makeLabel(Text::tr("Procedure")), makeSavedRow());
    addField(form, Text::tr("Channel"), m_channel);
    form->addRow(m_someChannels);
    form->addRow(makeLabel(Text::tr("Ranges")), makeRangeBoxes());
    addField(form, Text::tr("Points"), m_points);
    addField(form, Text::tr("Tolerance (%)"), m_tolerance);
    addField(form, Text::tr("Due in (months)"), m_interval);

    addField(form, Text::tr("Settling"), m_settling);
    addField(form, Text::tr("Readings a point"), m_samples);
    addField(form, Text::tr("Decision rule"), m_rule);
    form->addRow(makeLabel(), m_down);
    form->addRow(makeLabel(), m_parallel);
    form->setRowVisible(m_parallel, m_channels.size() > 1 && !m_channels.last()->isOutput());
    setLayout(form);
    layout()->setContentsMargins({});

    recall();
    listSaved({});
    showChannelBoxes();
    connect(m_channel, &QComboBox::currentIndexChanged, this, &ProcedureForm::showChannelBoxes);
    for (const QWidget *field : rememberedFields())
        connect(field, contentOf(field).notifySignal(), this,
                QMetaMethod::fromSignal(&ProcedureForm::changed));
}

QWidget *ProcedureForm::makeSavedRow()
{
    nameForReaders(m_savedChoice, Text::tr("Procedure"));
    m_savedChoice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_remove =
        makeIconButton(u"close"_s, Text::tr("Remove this procedure"), [this] { removeChosen(); });
    connect(m_savedChoice, &QComboBox::activated, this, [this](int index) {
        m_remove->setEnabled(index > 0);
        if (index > 0)
            take(m_saved.at(index - 1));
    });
    QHBoxLayout *parts =
        row({m_savedChoice,
             makeIconButton(u"save"_s, Text::tr("Save this procedure…"), [this] { save(); }),
             m_remove});
    parts->setStretch(0, 1);
    return widgetWithoutMargins(parts);
}

QWidget *ProcedureForm::makeChannelBoxes(const PlantModule &module)
{
    QList<Text> titles;
    for (const Channel *channel : m_channels) {
        titles.append(titleOf(*channel, module.entry().labels));
        m_channelBoxes.append(makeCheckBox(channel->title, true));
    }
    if (titles.size() > 1)
        titles << Text::tr("All channels") << Text::tr("Some channels");
    m_channel = makeComboBox(titles);
    return gridOf(m_channelBoxes, 4);
}

QWidget *ProcedureForm::makeRangeBoxes()
{
    QList<QCheckBox *> boxes;
    for (const Channel *channel : m_channels) {
        const Point *selector = m_model.point(*channel, Role::Range);
        for (const Range &range :
             selector && selector->isWritable() ? channel->ranges : QList<Range>()) {
            if (m_rangeNames.contains(range.name))
                continue;
            m_rangeNames.append(range.name);
            boxes.append(m_rangeBoxes[range.name] = makeCheckBox(range.title()));
        }
    }
    const bool isLong = m_channels.first()->ranges.first().unit == Unit::Celsius;
    return widgetWithoutMargins(
        column({gridOf(boxes, isLong ? 1 : 2),
                makeHint(Text::tr("With none ticked, each stays in its own."))}));
}

void ProcedureForm::showChannelBoxes()
{
    m_someChannels->setVisible(m_channel->currentIndex() > m_channels.size());
}

QMap<QString, QWidget *> ProcedureForm::rememberedFields() const
{
    QMap<QString, QWidget *> fields{
        {u"channel"_s, m_channel},     {u"points"_s, m_points},     {u"down"_s, m_down},
        {u"parallel"_s, m_parallel},   {u"settling"_s, m_settling}, {u"samples"_s, m_samples},
        {u"tolerance"_s, m_tolerance}, {u"rule"_s, m_rule},         {u"interval"_s, m_interval}};
    for (qsizetype i = 0; i < m_channels.size(); ++i)
        fields.insert(u"channel-"_s + m_channels[i]->name, m_channelBoxes[i]);
    for (const auto &[name, box] : m_rangeBoxes.asKeyValueRange())
        fields.insert(u"range-"_s + name, box);
    return fields;
}

void ProcedureForm::recall()
{
    const QMap<QString, QWidget *> fields = rememberedFields();
    for (const auto &[key, field] : fields.asKeyValueRange()) {
        if (const QString content = m_session.preferences.rememberedText(m_model.name + u'/' + key);
            !content.isEmpty())
            contentOf(field).write(field, content);
    }
    if (m_channel->currentIndex() < 0) // the model's file has changed
        m_channel->setCurrentIndex(0);
}

void ProcedureForm::remember() const
{
    const QMap<QString, QWidget *> fields = rememberedFields();
    for (const auto &[key, field] : fields.asKeyValueRange())
        m_session.preferences.rememberText(m_model.name + u'/' + key,
                                           contentOf(field).read(field).toString());
}

Result<SavedProcedure> ProcedureForm::settings() const
{
    constexpr double longestSettling = 3600;
    const double settling = parseQuantity(m_settling->text(), Unit::Second).value_or(-1);
    if (settling < 0 || settling > longestSettling)
        return Error{
            Error::BadInput,
            Text::tr("“%1” is not a value for %2.").arg(m_settling->text(), Text::tr("Settling")),
            Text::tr("Give a time from %1 s to %2 s.").arg(0, qint64(longestSettling))};

    QStringList channels;
    const int choice = m_channel->currentIndex();
    for (qsizetype i = 0; i < m_channels.size(); ++i) {
        if (choice == i || choice == m_channels.size()
            || (choice > m_channels.size() && m_channelBoxes[i]->isChecked()))
            channels.append(m_channels[i]->name);
    }
    if (channels.isEmpty())
        return Error{Error::BadInput, Text::tr("No channel is ticked."),
                     Text::tr("Tick at least one.")};

    SavedProcedure saved{.model = m_model.name,
                         .channels = channels.join(u','),
                         .ranges = m_rangeNames,
                         .points = m_points->text(),
                         .goesBackDown = m_down->isChecked(),
                         .joinsInputs = m_parallel->isChecked(),
                         .settling = toDuration(Seconds(settling)),
                         .samples = m_samples->value(),
                         .tolerance =
                             parseNumber(m_tolerance->text().remove(u'%').remove(u'±')).value_or(0),
                         .reference = m_referenceName,
                         .interval = m_interval->value()};
    saved.ranges.removeIf([this](const QString &name) { return !m_rangeBoxes[name]->isChecked(); });
    if (m_rule->currentIndex() > 0)
        saved.rule = Rule(m_rule->currentIndex() - 1);
    return saved;
}

void ProcedureForm::listSaved(const QString &chosen)
{
    m_saved.clear();
    // A store that cannot be read says so when something is saved.
    std::ignore = storeIn(m_saved, m_store.list());
    m_saved.removeIf([this](const SavedProcedure &saved) { return saved.model != m_model.name; });
    while (m_savedChoice->count() > 1)
        m_savedChoice->removeItem(1);
    for (const SavedProcedure &saved : std::as_const(m_saved))
        m_savedChoice->addItem(saved.name);
    m_savedChoice->setCurrentIndex(std::max(m_savedChoice->findText(chosen), 0));
    m_remove->setEnabled(m_savedChoice->currentIndex() > 0);
}

void ProcedureForm::take(const SavedProcedure &saved)
{
    const auto channels = channelsNamed(m_model, saved.channels);
    if (!succeeded(this, statusOf(channels)))
        return;
    for (qsizetype i = 0; i < m_channels.size(); ++i)
        m_channelBoxes[i]->setChecked(channels->contains(m_channels[i]));
    if (channels->size() == 1)
        m_channel->setCurrentIndex(int(m_channels.indexOf(channels->first())));
    else
        m_channel->setCurrentIndex(int(m_channels.size())
                                   + int(channels->size() < m_channels.size()));
    for (const auto &[name, box] : m_rangeBoxes.asKeyValueRange())
        box->setChecked(saved.ranges.contains(name, Qt::CaseInsensitive));
    m_points->setText(saved.points);
    m_down->setChecked(saved.goesBackDown);
    m_parallel->setChecked(saved.joinsInputs);
    m_settling->setText(Quantity{Seconds(saved.settling).count(), Unit::Second}.toString());
    m_samples->setValue(saved.samples);
    m_tolerance->setText(shortNumber(saved.tolerance.value_or(channels->first()->accuracy)));
    m_rule->setCurrentIndex(saved.rule ? int(*saved.rule) + 1 : 0);
    m_interval->setValue(saved.interval);
    emit referenceWanted(saved.reference);
}

void ProcedureForm::save()
{
    const auto typed = settings();
    if (!succeeded(this, typed ? statusOf(typed->procedureFor(m_model)) : statusOf(typed)))
        return;
    const Text explanation =
        Text::tr("The channels, ranges, points and the reference are kept under this name.");
    askForLine(this, Text::tr("Save this procedure"), explanation, Text::tr("Name"),
               m_saved.value(m_savedChoice->currentIndex() - 1).name,
               [this, typed = *typed](const QString &name) {
                   SavedProcedure named = typed;
                   named.name = name;
                   auto saved = m_store.save(named);
                   listSaved(name);
                   return saved;
               });
}

void ProcedureForm::removeChosen()
{
    const QString name = m_savedChoice->currentText();
    confirm(this, Text::tr("Remove the procedure “%1”?").arg(name), Text::tr("Remove"),
            [this, name] {
                if (succeeded(this, m_store.remove(name)))
                    listSaved({});
            });
}

} // namespace dam::ui
