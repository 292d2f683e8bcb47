package Ada.Characters.Latin_1 is
   NUL, SOH, STX, ETX, EOT, ENQ, ACK, BEL, BS, HT, LF, VT, FF, CR, SO, SI, DLE, DC1, DC2, DC3, DC4,
     NAK, SYN, ETB, CAN, EM, SUB, ESC, FS, GS, RS, US, DEL : constant Character;
   APC, Acute, Ampersand, Apostrophe, Asterisk, BPH, Broken_Bar, CCH, CSI, Cedilla, Cent_Sign,
     Circumflex, Colon, Comma, Commercial_At, Copyright_Sign, Currency_Sign, DCS, Degree_Sign,
     Diaeresis, Division_Sign, Dollar_Sign, EPA, ESA, Equals_Sign, Exclamation,
     Feminine_Ordinal_Indicator, Fraction_One_Half, Fraction_One_Quarter, Fraction_Three_Quarters,
     Full_Stop, Grave, Greater_Than_Sign, HTJ, HTS, Hyphen, IS1, IS2, IS3, IS4, Inverted_Exclamation,
     Inverted_Question, Left_Angle_Quotation, Left_Curly_Bracket, Left_Parenthesis,
     Left_Square_Bracket, Less_Than_Sign, Low_Line, MW, Macron, Masculine_Ordinal_Indicator,
     Micro_Sign, Middle_Dot, Minus_Sign, Multiplication_Sign, NBH, NBSP, NEL, No_Break_Space, Not_Sign,
     Number_Sign, OSC, PLD, PLU, PM, PU1, PU2, Paragraph_Sign, Percent_Sign, Pilcrow_Sign,
     Plus_Minus_Sign, Plus_Sign, Pound_Sign, Question, Quotation, RI, Registered_Trade_Mark_Sign,
     Reserved_128, Reserved_129, Reserved_132, Reserved_153, Reverse_Solidus, Right_Angle_Quotation,
     Right_Curly_Bracket, Right_Parenthesis, Right_Square_Bracket, Ring_Above, SCI, SOS, SPA, SS2, SS3,
     SSA, ST, STS, Section_Sign, Semicolon, Soft_Hyphen, Solidus, Space, Superscript_One,
     Superscript_Three, Superscript_Two, Tilde, VTS, Vertical_Line, Yen_Sign : constant Character;
   LC_A, LC_AE_Diphthong, LC_A_Acute, LC_A_Circumflex, LC_A_Diaeresis, LC_A_Grave, LC_A_Ring,
     LC_A_Tilde, LC_B, LC_C, LC_C_Cedilla, LC_D, LC_E, LC_E_Acute, LC_E_Circumflex, LC_E_Diaeresis,
     LC_E_Grave, LC_F, LC_G, LC_German_Sharp_S, LC_H, LC_I, LC_I_Acute, LC_I_Circumflex,
     LC_I_Diaeresis, LC_I_Grave, LC_Icelandic_Eth, LC_Icelandic_Thorn, LC_J, LC_K, LC_L, LC_M, LC_N,
     LC_N_Tilde, LC_O, LC_O_Acute, LC_O_Circumflex, LC_O_Diaeresis, LC_O_Grave, LC_O_Oblique_Stroke,
     LC_O_Tilde, LC_P, LC_Q, LC_R, LC_S, LC_T, LC_U, LC_U_Acute, LC_U_Circumflex, LC_U_Diaeresis,
     LC_U_Grave, LC_V, LC_W, LC_X, LC_Y, LC_Y_Acute, LC_Y_Diaeresis, LC_Z : constant Character;
   UC_AE_Diphthong, UC_A_Acute, UC_A_Circumflex, UC_A_Diaeresis, UC_A_Grave, UC_A_Ring, UC_A_Tilde,
     UC_C_Cedilla, UC_E_Acute, UC_E_Circumflex, UC_E_Diaeresis, UC_E_Grave, UC_I_Acute,
     UC_I_Circumflex, UC_I_Diaeresis, UC_I_Grave, UC_Icelandic_Eth, UC_Icelandic_Thorn, UC_N_Tilde,
     UC_O_Acute, UC_O_Circumflex, UC_O_Diaeresis, UC_O_Grave, UC_O_Oblique_Stroke, UC_O_Tilde,
     UC_U_Acute, UC_U_Circumflex, UC_U_Diaeresis, UC_U_Grave, UC_Y_Acute : constant Character;
end Ada.Characters.Latin_1;
