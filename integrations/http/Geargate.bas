Attribute VB_Name = "Geargate"
' Checks a gearbox from an Excel or SolidWorks macro on Windows. It needs no reference or add-in.
' Import this file in the VBA editor (File > Import File), start "geargate ui", and run
' CheckExample. In Excel, a cell can also call it: =GeargateCheck("HPG-20A-33", 120, 1.5, 10)
Option Explicit

Private Const SERVER As String = "http://127.0.0.1:8451"

Public Sub CheckExample()
    MsgBox GeargateCheck("HPG-20A-33", 120, 1.5, 10)
End Sub

' Returns the verdict and the findings as text. If there is no verdict, it says "Not checked."
Public Function GeargateCheck(model, torqueNm, durationS, speedRpm) As String
    Dim answer As New Collection, request As String, verdict As String
    On Error GoTo Failed
    request = "{""design"": {""model"": " & JsonText(model) & ", ""duty_cycle"": {""segments"": [{" _
        & """torque_nm"": " & JsonNumber(torqueNm) & ", ""duration_s"": " & JsonNumber(durationS) _
        & ", ""speed_rpm"": " & JsonNumber(speedRpm) & "}]}}}"
    ReadValue Post("ValidateDesign", request), 1, "", answer
    verdict = Lookup(answer, ".report.verdict")
    If verdict = "" Then
        GeargateCheck = "Not checked. " & Lookup(answer, ".message")
    Else
        GeargateCheck = verdict & ", with " & Val(Lookup(answer, ".report.unchecked")) _
            & " rules unchecked" & Findings(answer, ".report.violations") _
            & Findings(answer, ".report.cautions")
    End If
    Exit Function
Failed:
    GeargateCheck = "Not checked. " & Err.Description
End Function

Private Function Findings(answer As Collection, ByVal list As String) As String
    Dim index As Long, check As String, lines As String
    For index = 0 To Val(Lookup(answer, list)) - 1
        check = list & "[" & index & "]"
        lines = lines & vbLf & Lookup(answer, check & ".ruleId") & ": " _
            & Lookup(answer, check & ".message")
    Next
    Findings = lines
End Function

' Sends a request, with the token in the variable GEARGATE_TOKEN if that is set.
Private Function Post(ByVal method As String, ByVal body As String) As String
    Dim http As Object
    Set http = CreateObject("MSXML2.ServerXMLHTTP.6.0")
    http.setTimeouts 5000, 5000, 30000, 30000
    http.Open "POST", SERVER & "/geargate.v1.ValidationService/" & method, False
    http.setRequestHeader "Content-Type", "application/json"
    If Environ("GEARGATE_TOKEN") <> "" Then
        http.setRequestHeader "Authorization", "Bearer " & Environ("GEARGATE_TOKEN")
    End If
    http.send body
    Post = http.responseText
End Function

' An empty cell becomes null, never zero. Str writes a decimal point in every language of Windows.
Private Function JsonNumber(given) As String
    Dim value As Variant
    value = given ' This takes the value out of a cell.
    If Trim(CStr(value)) = "" Then
        JsonNumber = "null"
    ElseIf VarType(value) = vbString Or VarType(value) = vbBoolean Then
        Err.Raise 5, , "'" & value & "' is not a number."
    Else
        JsonNumber = Trim(Replace(Replace(" " & Str(CDbl(value)), " .", " 0."), "-.", "-0."))
    End If
End Function

Private Function JsonText(given) As String
    Dim plain As String, escaped As String, index As Long
    plain = CStr(given)
    For index = 1 To Len(plain)
        escaped = escaped & "\u" & Right("000" & Hex(AscW(Mid(plain, index, 1))), 4)
    Next
    JsonText = """" & escaped & """"
End Function

' VBA cannot read JSON. This stores each value as text under its path, such as
' ".report.violations[0].message". Under the path of a list it stores the list's length.
' Read a number with Val, which expects a decimal point in every language of Windows.
Private Sub ReadValue(json As String, at As Long, ByVal path As String, values As Collection)
    Dim first As String, key As String, count As Long, start As Long
    first = NextCharacter(json, at)
    If first = "{" Or first = "[" Then
        at = at + 1
        Do While InStr("}]", NextCharacter(json, at)) = 0
            If first = "{" Then key = "." & ReadText(json, at) Else key = "[" & count & "]"
            ReadValue json, at, path & key, values
            count = count + 1
        Loop
        at = at + 1
        If first = "[" Then values.Add CStr(count), path
    ElseIf first = """" Then
        values.Add ReadText(json, at), path
    Else
        start = at
        Do While InStr(",}] ", Mid(json, at, 1)) = 0
            at = at + 1
        Loop
        If path = "" Then Err.Raise 5, , "The answer is not JSON. Check the server's address."
        values.Add Mid(json, start, at - start), path
    End If
End Sub

' Moves past spaces, commas and colons.
Private Function NextCharacter(json As String, at As Long) As String
    Do While InStr(" ,:" & vbCr & vbLf & vbTab, Mid(json, at, 1)) > 0 Or at > Len(json)
        If at > Len(json) Then Err.Raise 5, , "The answer is incomplete."
        at = at + 1
    Loop
    NextCharacter = Mid(json, at, 1)
End Function

Private Function ReadText(json As String, at As Long) As String
    Dim plain As String, character As String
    at = at + 1
    Do While Mid(json, at, 1) <> """"
        If at > Len(json) Then Err.Raise 5, , "The answer is incomplete."
        character = Mid(json, at, 1)
        If character = "\" Then
            at = at + 1
            character = Mid(json, at, 1)
            If character = "u" Then
                character = ChrW(CLng("&H" & Mid(json, at + 1, 4)))
                at = at + 4
            ElseIf InStr("bfnrt", character) > 0 Then
                character = " "
            End If
        End If
        plain = plain & character
        at = at + 1
    Loop
    at = at + 1
    ReadText = plain
End Function

' The value at a path, or "" if the answer has none there.
Private Function Lookup(values As Collection, ByVal path As String) As String
    On Error Resume Next
    Lookup = values(path)
End Function
