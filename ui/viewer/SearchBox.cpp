#include "ui/viewer/SearchBox.h"

#include "ui/common/Icons.h"

#include <QGuiApplication>
#include <QKeyEvent>

namespace recto::ui {

SearchBox::SearchBox()
{
    setObjectName("textSearch");
    setAccessibleName(tr("Search the text"));
    setClearButtonEnabled(true);
    setMinimumWidth(120);
    setMaximumWidth(220);
    setPlaceholderText(tr("Search"));
    connect(addAction(icon("search", Tone::Quiet), LeadingPosition), &QAction::triggered, this,
            &SearchBox::step);

    connect(this, &QLineEdit::returnPressed, this, &SearchBox::step);
    connect(this, &QLineEdit::textChanged, this, &SearchBox::endSearch);
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(600));
    connect(this, &QLineEdit::textEdited, &m_pause, qOverload<>(&QTimer::start));
    connect(&m_pause, &QTimer::timeout, this, &SearchBox::step);
}

void SearchBox::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Escape || text().isEmpty()) {
        QLineEdit::keyPressEvent(event);
        return;
    }
    clear();
    parentWidget()->setFocus();
}

void SearchBox::setService(const QString &url)
{
    setEnabled(!url.isEmpty());
    if (std::exchange(m_service, url) != url)
        endSearch();
}

void SearchBox::endSearch()
{
    Fetcher::cancel(m_reply);
    m_hits.clear();
    m_current = 0;
    if (!std::exchange(m_phrase, {}).isEmpty())
        Q_EMIT hitsChanged({});
}

void SearchBox::goToHit(qsizetype index)
{
    m_current = index;
    announce();
}

void SearchBox::step()
{
    m_pause.stop();
    if (!m_hits.isEmpty()) {
        const bool goesBack = QGuiApplication::keyboardModifiers() & Qt::ShiftModifier;
        goToHit((m_current + (goesBack ? m_hits.size() - 1 : 1)) % m_hits.size());
    } else if (!text().trimmed().isEmpty()) {
        endSearch();
        m_phrase = text();
        fetch(m_service + (m_service.contains('?') ? "&q=" : "?q=") +
              QUrl::toPercentEncoding(m_phrase));
    }
}

void SearchBox::fetch(const QString &url)
{
    const auto take = [this](const QJsonObject &list) {
        constexpr qsizetype mostHits = 10'000;
        const QList<iiif::SearchHit> found = iiif::searchHitsOf(list);
        m_hits += found;
        if (list["next"].isString() && list["next"] != list["@id"] && m_hits.size() < mostHits)
            fetch(list["next"].toString());
        else
            announce();
    };
    m_reply = m_fetcher.getJson(url, take, [this](const QString &reason) {
        Q_EMIT hitsChanged(tr("The search failed: %1").arg(reason));
    });
}

void SearchBox::announce()
{
    Q_EMIT hitsChanged(
        m_hits.isEmpty()
            ? tr("Not found. Only pages that have text can be searched.")
            : tr("Hit %1 of %2. Press Enter for the next.").arg(m_current + 1).arg(m_hits.size()));
}

} // namespace recto::ui
