#pragma once

#include <QHash>
#include <QRect>
#include <QSet>

namespace recto::test {

// Scans with a word to hide. Each of four marks is a box of its own colour, and a word of its own.

QSize markedScanSize();

/// It lies right of the middle, from 55% to 70% of the width.
QRect markedBox();

/// Writes STEM.png, and its words as STEM.xml.
void saveMarkedScan(const QString &stem, int mark);

/// Looks for marks in pictures, PDFs and text, and reads no file twice.
class MarkFinder
{
public:
    QSet<int> marksIn(const QString &path);

    /// Of a file that it has read.
    QSet<int> marksOfChecksum(const QString &sha256) const { return m_marks.value(sha256); }

    /// The paths of the files under the folder that show any of the marks.
    QStringList filesShowing(const QSet<int> &marks, const QString &folder);

private:
    QHash<QString, QSet<int>> m_marks; ///< By checksum.
};

} // namespace recto::test
