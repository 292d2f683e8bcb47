package Standard is
   subtype Natural is Integer range 0 .. 2**31-1;
   subtype Positive is Integer range 1 .. 2**31-1;
   type Short_Short_Integer is range -(2**7) .. 2**7-1;
   type Short_Integer is range -(2**15) .. 2**15-1;
   type Long_Integer is range -(2**63) .. 2**63-1;
   type Long_Long_Integer is range -(2**63) .. 2**63-1;
   type Long_Long_Long_Integer is range -(2**127) .. 2**127-1;
   type Short_Float is digits 6;
   type Long_Float is digits 15;
   type Long_Long_Float is digits 18;
   type Wide_String is array (Positive range <>) of Wide_Character;
   type Wide_Wide_String is array (Positive range <>) of Wide_Wide_Character;
   Constraint_Error, Program_Error, Storage_Error, Tasking_Error : exception;
   Numeric_Error : exception renames Constraint_Error;
   package ASCII is
      NUL, SOH, STX, ETX, EOT, ENQ, ACK, BEL, BS, HT, LF, VT, FF, CR, SO, SI, DLE, DC1, DC2, DC3, DC4,
        NAK, SYN, ETB, CAN, EM, SUB, ESC, FS, GS, RS, US, DEL : constant Character;
      Exclam, Quotation, Sharp, Dollar, Percent, Ampersand, Colon, Semicolon, Query, At_Sign, L_Bracket,
        Back_Slash, R_Bracket, Circumflex, Underline, Grave, L_Brace, Bar, R_Brace, Tilde :
        constant Character;
      LC_A, LC_B, LC_C, LC_D, LC_E, LC_F, LC_G, LC_H, LC_I, LC_J, LC_K, LC_L, LC_M, LC_N, LC_O, LC_P,
        LC_Q, LC_R, LC_S, LC_T, LC_U, LC_V, LC_W, LC_X, LC_Y, LC_Z : constant Character;
   end ASCII;
end Standard;
