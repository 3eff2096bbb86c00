#pragma once

#include "core/iiif/Canvases.h"
#include "ui/viewer/Fetcher.h"

#include <QLineEdit>
#include <QNetworkReply>
#include <QPointer>
#include <QTimer>

namespace recto::ui {

/// Searches through a IIIF Content Search service. Enter goes to the next hit, Shift+Enter back.
class SearchBox : public QLineEdit
{
    Q_OBJECT

public:
    SearchBox();

    /// Another service ends the present search.
    void setService(const QString &url);

    const QList<iiif::SearchHit> &hits() const { return m_hits; }
    qsizetype currentHit() const { return m_current; }
    void goToHit(qsizetype index);

Q_SIGNALS:
    void hitsChanged(const QString &status);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void step();
    void fetch(const QString &url);
    void endSearch();
    void announce();

    QString m_service;
    QString m_phrase;
    QList<iiif::SearchHit> m_hits;
    QTimer m_pause; ///< After typing.
    qsizetype m_current = 0;
    Fetcher m_fetcher;
    QPointer<QNetworkReply> m_reply;
};

} // namespace recto::ui
