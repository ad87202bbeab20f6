# Orca runs this file as it starts.
import logging
import os

from orca import settings

# Orca logs each thing that it says, even with no synthesizer to say it. This log is written line
# by line, and does not slow Orca down as its debug file does.
logging.getLogger("speech").addHandler(
    logging.FileHandler(os.environ["ORCA_SPEECH_LOG"], encoding="utf-8")
)
settings.speechServerFactory = None
settings.enableSound = False
settings.enableBraille = False

settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False
settings.enableKeyEcho = False
# A letter is then said only if it reaches the text that Orca is on.
settings.enableEchoByCharacter = True
settings.enablePositionSpeaking = True
