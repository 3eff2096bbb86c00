#pragma once

#include <QStringList>

namespace recto {

/// What Tesseract has learnt of one language or script.
struct OcrModel {
    QString name;  ///< Tesseract's, as "deu".
    QString title; ///< In the user's language, as "German".
    QString file;
    bool isOwn = false; ///< Whether the curator added it.
};

/// Those of the system's Tesseract and the curator's own, by title.
QList<OcrModel> installedOcrModels();

/// The models in a text such as "deu+frk". Throws Error, with the package to install, for one that
/// is missing.
QList<OcrModel> ocrModelsNamed(const QString &names);

/// The installed model of the user's own language, or else English; empty if there is neither.
QString usualOcrModel();

/// Copies a .traineddata file to the curator's own models. Throws Error.
OcrModel addOcrModel(const QString &path);

QString ownOcrModelFolder();

} // namespace recto
