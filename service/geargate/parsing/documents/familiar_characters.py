"""By code page, the characters that a machine's design or log is likely to hold.

The lists only help to tell code pages apart, so a character that is missing is still read.
"""

_SIGNS = "°℃·×±²³μ（），。：、％"
_CHINESE = (
    "的一是在不有和中大小上下左右前后内外主副第号名称值量度角速加位置力矩扭径向流功率出入行程"
    "停止始束段期周序列表目命令定最高低平均秒分毫米牛弧工作空回升降起重臂肩肘腕腰手底座台人器"
    "伺服制控系示波通道信步模型品件案方法合格用自正反原延保持等待夹取放搬送料日年月温差限累效"
    "比"
)
_SIMPLIFIED = (
    "时间转电机马达轴载负输关节减齿轮动驱运设计测试验据数记录实际额编码压号态状备注单样采频惯"
    "摆盘线阶开结给馈误项务产传带弯寿环点过为与"
)
_TRADITIONAL = (
    "時間轉電機馬達軸載負輸關節減齒輪動驅運設計測試驗據數記錄實際額編碼壓號態狀備註單樣採頻慣"
    "擺盤線階開結給饋誤項務產傳帶彎壽環點過為與後內稱徑週夾溫臺"
)
_JAPANESE = "時間回転電機軸荷負関節減動駆運設計測試験数記録実際番号状態単慣性搬送旋開終区"
_HALF_WIDTH_WORDS = "ﾄﾙｸ|ﾓｰﾀ|ｻｰﾎﾞ|ｽﾋﾟｰﾄﾞ|ｴﾝｺｰﾀﾞ|ﾃﾞｰﾀ|ﾊﾟﾙｽ"  # their single letters occur in any text
_KOREAN = (
    "시간각토크속도회전수위치류압모터서보동기감축관절로봇부하출력입지령명목표설정실제측값단계"
    "구이름가등대상승강복귀작업운행반경방향중량질성온초분번호데날짜험결과평균최소피드백오차한"
    "격율비어깨팔꿈손허리베스테블인덱컨암메사클주파샘플링채널그래프장공송선좌우내외앞뒤의는을"
    "를에와및다고용자일년월개종료유휴식엔코더킷펄밀뉴턴멘트레디얼액셜품조립라"
)

FAMILIAR = {
    "cp1252": "[°·µ²³±×–€äöüÄÖÜßéèêàâçôñáíóúãõåøæ\xa0]",
    "cp932": f"[{_SIGNS}{_CHINESE}{_JAPANESE}ぁ-ー]|{_HALF_WIDTH_WORDS}",
    "cp950": f"[{_SIGNS}{_CHINESE}{_TRADITIONAL}]",
    "gbk": f"[{_SIGNS}{_CHINESE}{_SIMPLIFIED}]",
    "cp949": f"[{_SIGNS}{_KOREAN}]",
}
"""Regular expressions."""
